// Run as its own process, so that it starts cold. Prints seconds.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const [mode, root, page] = process.argv.slice(2)
const dependency = (name, from = '../package.json') =>
  import(pathToFileURL(createRequire(new URL(from, import.meta.url)).resolve(name)))
const { unified } = await dependency('unified')

if (mode === 'one') {
  // The host's own work, loading remark and parsing the page, is not the plugin's.
  const [parse, gfm] = await Promise.all([dependency('remark-parse'), dependency('remark-gfm')])
  const file = { path: join(root, page), value: readFileSync(join(root, page), 'utf8') }
  const tree = unified().use(parse.default).use(gfm.default).parse(file)
  const start = performance.now()
  const { default: remarkTfwRefs } = await import('tfwc/remark-tfw-refs')
  unified().use(remarkTfwRefs).runSync(tree, file)
  console.log((performance.now() - start) / 1000)
} else {
  const { markdownToMdast } = await dependency('satteri')
  const [{ openProject }, manifest, ...stages] = await Promise.all(
    ['tfw-project', 'tfw-manifest', 'tfw-frontmatter', 'remark-tfw-refs'].map(
      (name) => import(`tfwc/${name}`),
    ),
  )
  const project = openProject(root, { parser: markdownToMdast })
  const documents = [...manifest.manifestOf(project).pages.keys()].map((source) =>
    project.document(source),
  )
  const trees = documents.map((document) => document.tree())
  const start = performance.now()
  const processor = unified().use(
    [...stages, manifest].map((stage) => [stage.default, { project }]),
  )
  for (const [at, { path, text }] of documents.entries())
    processor.runSync(trees[at], { cwd: root, path, value: text })
  console.log((performance.now() - start) / 1000)
}

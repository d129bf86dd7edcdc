import { cp, mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import rehypeDocument from 'rehype-document'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkPresetTfw from 'remark-preset-tfw'
import remarkRehype from 'remark-rehype'
import { manifestOf } from 'tfw-manifest'
import { openProject } from 'tfw-project'
import { read } from 'to-vfile'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { reporter } from 'vfile-reporter'

const [folder = '.', out = 'site'] = process.argv.slice(2)
const toHtml = (url) => url.replace(/^([^:#]*)\.md(?=#|$)/, '$1.html')

// The preset leaves links between the manifest's `.md` paths.
const rehypeHtmlLinks = () => (tree) => {
  visit(tree, { tagName: 'a' }, ({ properties }) => {
    properties.href &&= toHtml(properties.href)
  })
}

const processor = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkGfm)
  .use(remarkPresetTfw)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)
  .use(rehypeSlug)
  .use(rehypeHtmlLinks)
  .use(rehypeDocument)
  .use(rehypeStringify)

const project = openProject(folder)
const files = []
for (const [source, output] of manifestOf(project).pages) {
  const file = await processor.process(await read(join(project.root, source)))
  const page = join(out, toHtml(output))
  await mkdir(dirname(page), { recursive: true })
  await writeFile(page, String(file))
  for (const attachment of file.data.tfwAttachments)
    await cp(join(project.root, attachment.source), join(out, attachment.output))
  files.push(file)
}
console.error(reporter(files, { quiet: true }) || `Wrote ${files.length} pages to ${out}.`)
if (files.some(({ messages }) => messages.some(({ fatal }) => fatal))) process.exitCode = 1

// Builds the root package, which is what `npm install git+…` gives: every package in one.
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { buildReader } from '../packages/tfw-host/build-assets.js'
import { buildAssets } from '../packages/tfw-site/build-assets.js'
import { writeDeclarations } from './declarations.js'

const root = join(dirname(fileURLToPath(import.meta.url)), '..')
const own = readdirSync(join(root, 'packages'))
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** Our own packages are taken from their sources, so this needs no other build before it. */
const ownSources = {
  name: 'own-sources',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(${own.join('|')})(/|$)`) }, ({ path }) => {
      const [name, entry = 'index'] = path.split('/')
      return { path: join(root, 'packages', name, 'src', `${entry}.ts`) }
    })
  },
}
const shared = {
  absWorkingDir: root,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  plugins: [ownSources],
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
await buildAssets(join(root, 'dist/assets'), [ownSources])
await buildReader(join(root, 'dist/assets'))
cpSync(join(root, 'docs/rules.md'), join(root, 'dist/assets/rules.md'))

const libraries = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
  const [name = 'tfwc', entry = 'index'] = subpath.split('/').slice(1)
  return target.default
    ? [{ in: `packages/${name}/src/${entry}.ts`, out: target.default.replace(/^.*\/|\.js$/g, '') }]
    : []
})
await build({ ...shared, entryPoints: libraries, outdir: 'dist/lib', packages: 'external' })
writeDeclarations(root, own)

// The command line starts far sooner from a few files than from hundreds, so it holds the
// libraries that every run needs. Those that only some runs need stay outside.
const { metafile } = await build({
  ...shared,
  entryPoints: { tfwc: 'packages/tfwc/src/bin.ts' },
  outdir: 'dist/cli',
  external: ['satteri', '@modelcontextprotocol/sdk', 'zod', 'chokidar', 'remark-math'],
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  metafile: true,
  minifySyntax: true,
  minifyWhitespace: true,
})
chmodSync(join(root, 'dist/cli/tfwc.js'), 0o755)
writeFileSync(join(root, 'dist/cli/LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)))

function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  )
  const texts = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(root, folder, 'package.json'), 'utf8'),
    )
    const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each))
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(root, folder, file), 'utf8') : ''}`
  })
  return texts.sort().join('\n----\n\n')
}

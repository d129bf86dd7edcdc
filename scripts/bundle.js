// Builds the root package, which is what `npm install git+…` gives: every package in one.
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { buildReader } from '../packages/tfw-host/build-assets.js'
import { buildAssets } from '../packages/tfw-site/build-assets.js'
import { licencesOf, own, ownSources, root } from './bundling.js'
import { writeDeclarations } from './declarations.js'
import { loadedByCommand, pinsOf } from './pins.js'
import { writeRulesPage } from './rules-page.js'

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

const shared = {
  absWorkingDir: root,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  plugins: [ownSources],
}

writeRulesPage()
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

// The command line starts far sooner from a few files than from hundreds, and installs sooner too.
const { metafile } = await build({
  ...shared,
  entryPoints: { tfwc: 'packages/tfwc/src/bin.ts' },
  outdir: 'dist/cli',
  external: loadedByCommand,
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  metafile: true,
  minifySyntax: true,
  minifyWhitespace: true,
})
chmodSync(join(root, 'dist/cli/tfwc.js'), 0o755)
writeFileSync(
  join(root, 'dist/cli/dependencies.json'),
  JSON.stringify(pinsOf(loadedByCommand), undefined, 2),
)
writeFileSync(join(root, 'dist/cli/LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)))

// Builds the root package, which is what `npm install git+…` gives: every package in one.

import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  chmodSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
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

const textWidth = join(root, 'scripts/text-width.cjs')
const quickWidth = {
  name: 'quick-width',
  setup(bundler) {
    let reporter
    bundler.onResolve({ filter: /^string-width$/ }, ({ path, importer, resolveDir, kind }) => {
      if (importer === textWidth) return bundler.resolve(path, { resolveDir: reporter, kind })
      if (!importer.includes('vfile-reporter')) return undefined
      reporter = resolveDir
      return { path: textWidth }
    })
  },
}

// The command is one script, as only of that can V8 keep the compiled code. `launch.ts` runs it.
const { metafile, outputFiles } = await build({
  ...shared,
  entryPoints: ['packages/tfwc/src/bin.ts'],
  plugins: [ownSources, quickWidth],
  splitting: false,
  format: 'cjs',
  external: loadedByCommand,
  define: { 'import.meta.url': 'tfwcUrl' },
  metafile: true,
  write: false,
  minifySyntax: true,
  minifyWhitespace: true,
})
// Such a script can't import by itself.
const code = outputFiles[0].text
  .replace(/^#!.*/, '')
  .replaceAll('await import(', 'await tfwcImport(')
const script = `(function(require,tfwcImport,tfwcUrl,tfwcBuild){${code}\n})\n`
const hash = createHash('sha256').update(script).digest('hex')
await build({
  ...shared,
  entryPoints: { tfwc: 'packages/tfwc/src/launch.ts' },
  outdir: 'dist/cli',
  define: { bundled: JSON.stringify({ hash, outside: loadedByCommand }) },
})
writeFileSync(join(root, 'dist/cli/bundle.js'), script)
chmodSync(join(root, 'dist/cli/tfwc.js'), 0o755)
writeFileSync(
  join(root, 'dist/cli/dependencies.json'),
  JSON.stringify(pinsOf(loadedByCommand), undefined, 2),
)
writeFileSync(join(root, 'dist/cli/LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)))

// Run it once, and keep the code that V8 compiled. `launch.ts` does without, should this fail.
const home = mkdtempSync(join(tmpdir(), 'tfwc-'))
const trial = ['dist/cli/tfwc.js', 'build', 'examples/project', '--out', join(home, 'site')]
spawnSync(process.execPath, trial, { cwd: root, env: { ...process.env, XDG_CACHE_HOME: home } })
for (const path of readdirSync(home, { recursive: true })) {
  const name = /code-(.+)[\\/]build$/.exec(path)?.[1]
  if (name) writeFileSync(join(root, `dist/cli/${name}.code`), readFileSync(join(home, path)))
}
rmSync(home, { recursive: true, force: true })

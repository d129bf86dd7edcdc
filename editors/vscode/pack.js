// node editors/vscode/pack.js [file]: one .vsix for every platform, with the server inside.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'

import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { licencesOf, ownSources, root } from '../../scripts/bundling.js'

const here = join(root, 'editors', 'vscode')
const [stage, parts] = [0, 1].map(() =>
  realpathSync.native(mkdtempSync(join(tmpdir(), 'tfwc-vsix-'))),
)
const out = resolve(process.argv[2] ?? 'tfwc.vsix')
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

// The parser's own binaries are for one platform each, so its WebAssembly build stands in.
const portable = '@bruits/satteri-wasm32-wasi'
const inPortable = (name) => join(parts, 'node_modules', portable, name)
const portableParser = {
  name: 'portable-parser',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/index\.js$/ }, ({ importer }) =>
      /satteri[\\/]dist[\\/]binding\.js$/.test(importer)
        ? { path: inPortable('satteri_napi.wasi.cjs') }
        : undefined,
    )
  },
}

/** Windows starts npm and npx only through a shell, so no path goes into a command. */
function run(command, cwd) {
  if (spawnSync(command, { cwd, shell: true, stdio: 'inherit' }).status !== 0)
    throw new Error(`\`${command}\` failed.`)
}

try {
  const parser = readJson(join(root, 'node_modules/satteri/package.json')).version
  writeFileSync(join(parts, 'package.json'), '{}')
  run(`npm install --force --ignore-scripts --loglevel=error ${portable}@${parser}`, parts)
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['extension', 'server'].map((name) => join(here, 'src', `${name}.ts`)),
    outdir: stage,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    define: { 'import.meta.url': '__filename' },
    plugins: [ownSources, portableParser],
    metafile: true,
    minifySyntax: true,
    minifyWhitespace: true,
  })
  const wasm = 'satteri_napi.wasm32-wasi.wasm'
  cpSync(inPortable(wasm), join(stage, wasm))
  cpSync(join(here, 'readme.md'), join(stage, 'readme.md'))
  cpSync(join(root, 'LICENSE'), join(stage, 'LICENSE'))
  writeFileSync(join(stage, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)))
  const {
    scripts: _,
    devDependencies: __,
    type: ___,
    ...manifest
  } = readJson(join(here, 'package.json'))
  const { version } = readJson(join(root, 'package.json'))
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, version }, undefined, 2))
  writeFileSync(join(stage, '.vscodeignore'), '')

  // Fetched on use, as it brings hundreds of packages.
  run(
    'npx -y -p @vscode/vsce@3.9.2 -- vsce package --no-dependencies --allow-missing-repository --out packed.vsix',
    stage,
  )
  cpSync(join(stage, 'packed.vsix'), out)
  console.log(`Wrote ${out}`)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  for (const folder of [stage, parts]) rmSync(folder, { recursive: true, force: true })
}

// Bundles what runs outside this package's own process: the theme, and the indexing thread.
import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

export async function buildAssets(outdir, plugins = []) {
  const absWorkingDir = fileURLToPath(new URL('.', import.meta.url))
  const shared = { bundle: true, minify: true, absWorkingDir, outdir, plugins }
  await build({
    ...shared,
    entryPoints: {
      theme: 'theme/theme.css',
      app: 'client/app.ts',
      search: 'client/search.ts',
      'not-found': 'client/not-found.ts',
      'search-worker': 'client/search-worker.ts',
    },
    // Classic scripts, since modules don't load from file://.
    format: 'iife',
    target: ['chrome123', 'firefox128', 'safari18'],
  })
  await build({
    ...shared,
    entryPoints: { 'search-thread': 'src/search-thread.ts' },
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    platform: 'node',
  })
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await buildAssets('assets')

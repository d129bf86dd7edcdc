// Bundles the script and the styles that a host's pages get.
import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

export function buildReader(outdir) {
  return build({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['client/reader.ts', 'client/reader.css'],
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  })
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await buildReader('assets')

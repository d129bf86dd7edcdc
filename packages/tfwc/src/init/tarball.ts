import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createTar } from 'nanotar'
import { ownPackage } from '../own-package.ts'

/** The command line alone, as a package that npm can install. Only the bundle holds all of it. */
export function packSelf({ folder, manifest } = ownPackage()): Uint8Array | undefined {
  // The bundler lists what it left outside, each at the version that it was built beside.
  const pins = join(folder, 'dist/cli/dependencies.json')
  if (!existsSync(pins)) return undefined
  const dependencies = JSON.parse(readFileSync(pins, 'utf8'))
  const { name, version, license, type, bin, engines } = manifest
  const paths = ['dist/cli', 'dist/assets']
    .flatMap((each) =>
      readdirSync(join(folder, each), { recursive: true, encoding: 'utf8' }).map(
        (file) => `${each}/${file.replaceAll('\\', '/')}`,
      ),
    )
    // V8's code is for one version of Node, and would make the copy differ between machines.
    .filter((path) => !path.endsWith('.code') && statSync(join(folder, path)).isFile())
    .sort()
  const files = [
    {
      name: 'package/package.json',
      data: JSON.stringify(
        { name, version, license, type, bin, engines, dependencies },
        undefined,
        2,
      ),
    },
    ...['LICENSE', ...paths].map((path) => ({
      name: `package/${path}`,
      data: readFileSync(join(folder, path)),
    })),
  ]
  return gzipSync(createTar(files, { attrs: { mtime: Date.UTC(2000, 0), mode: '755' } }))
}

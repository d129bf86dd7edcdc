import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createTar } from 'nanotar'
import { ownPackage } from '../own-package.ts'

/** The running command line as a package that npm can install. Only the bundle holds all of it. */
export function packSelf(): Uint8Array | undefined {
  const { folder, manifest } = ownPackage()
  if (!existsSync(join(folder, 'dist', 'cli'))) return undefined
  const { name, version, license, type, bin, engines, dependencies } = manifest
  const paths = ['dist/cli', 'dist/assets'].flatMap((each) =>
    readdirSync(join(folder, each))
      .sort()
      .map((file) => `${each}/${file}`),
  )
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

import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface OwnPackage {
  readonly folder: string
  readonly manifest: { readonly version: string } & Readonly<Record<string, unknown>>
}

/** This file lies at another depth in the bundle than in the package, so the way up is searched. */
export function ownPackage(): OwnPackage {
  let folder = dirname(fileURLToPath(import.meta.url))
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder)
    folder = dirname(folder)
  return { folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }
}

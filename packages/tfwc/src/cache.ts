// The command's cache: where it is, which code may use it, and when it is written.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Cache, openCache } from 'tfw-compiler/internal/cache'
import { cacheFolder, hashOf } from 'tfw-compiler/internal/cache-folder'
import { ownPackage } from './own-package.ts'
import { say } from './terminal.ts'

/** From `launch.ts`: a hash of all the code that runs. */
declare const tfwcBuild: string | undefined

let opened: Cache | undefined

/** What npm and pnpm write of all that they have installed, with each package's hash. */
const installRecords = ['.package-lock.json', '.pnpm/lock.yaml']

/** Tells one install of the separate packages from another. Nothing for a clone, whose code may be edited. */
export function installOf(folder: string): string | undefined {
  const modules = /^.*?[\\/]node_modules(?=[\\/])/.exec(folder)?.[0]
  const record = modules && installRecords.map((name) => join(modules, name)).find(existsSync)
  return record && process.version + hashOf(readFileSync(record))
}

/** Nothing where there is no telling which code runs. */
export function cacheFor({ cache }: { readonly cache?: boolean | undefined }): Cache | undefined {
  if (cache === false) return undefined
  if (opened) return opened
  const build = typeof tfwcBuild === 'string' ? tfwcBuild : installOf(ownPackage().folder)
  if (!build) return undefined
  const own = openCache(cacheFolder('runs'), build)
  process.once('exit', () => {
    own.save()
    for (const [kind, [reused, made]] of process.env.TFWC_DEBUG ? own.counts : [])
      say(`cache: ${kind}: ${reused} reused, ${made} made`)
  })
  opened = own
  return own
}

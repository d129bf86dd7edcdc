// The command's cache: where it is, which code may use it, and when it is written.
import { type Cache, openCache } from 'tfw-compiler/internal/cache'
import { cacheFolder } from 'tfw-compiler/internal/cache-folder'
import { say } from './terminal.ts'

/** From `launch.ts`: a hash of all the code that runs. */
declare const tfwcBuild: string | undefined

let opened: Cache | undefined

/** Nothing where the code is not one bundle, as then its libraries may change unseen. */
export function cacheFor({ cache }: { readonly cache?: boolean | undefined }): Cache | undefined {
  if (cache === false || typeof tfwcBuild !== 'string') return undefined
  if (opened) return opened
  const own = openCache(cacheFolder('runs'), tfwcBuild)
  process.once('exit', () => {
    own.save()
    for (const [kind, [reused, made]] of process.env.TFWC_DEBUG ? own.counts : [])
      say(`cache: ${kind}: ${reused} reused, ${made} made`)
  })
  opened = own
  return own
}

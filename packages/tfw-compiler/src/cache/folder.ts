import { mkdirSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { isAbsolute, join } from 'node:path'

/** A folder of tfwc's in the user's cache folder. A relative one would lie in some project. */
export function cacheFolder(name: string): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const stated = [XDG_CACHE_HOME, LOCALAPPDATA].find((each) => each && isAbsolute(each))
  return join(stated ?? join(homedir(), '.cache'), 'tfwc', name)
}

/** Makes it if need be. What someone else may write is not to be believed. */
export function isOwnFolder(path: string): boolean {
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 })
    const { uid, mode } = statSync(path)
    return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0)
  } catch {
    return false
  }
}

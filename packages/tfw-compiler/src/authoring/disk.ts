// A source as a file of the system.
import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeSync,
} from 'node:fs'
import { join } from 'node:path'

/** Past any symbolic link, and with each name as the disk spells it, which may be decomposed. */
export function realPathOf(root: string, path: string): string {
  const step = (folder: string, name: string): string => {
    if (existsSync(join(folder, name))) return join(folder, name)
    return join(folder, readdirSync(folder).find((each) => each.normalize() === name) ?? name)
  }
  return realpathSync(path.split('/').reduce(step, root))
}

/** The same for all the hard links of a file. */
export function identityOf(realPath: string): string {
  const { dev, ino, nlink } = statSync(realPath, { bigint: true })
  // Some network drives give all files one number, and count no links.
  return nlink > 1n ? `${dev} ${ino}` : realPath
}

/**
 * Write into the file itself, since a new file in its place would lose its hard links, owner and
 * access lists. Returns false, and writes nothing, unless it still holds `expected`.
 */
export function overwrite(path: string, expected: Buffer, next: Buffer): boolean {
  const file = openSync(path, 'r+')
  try {
    if (!readFileSync(file).equals(expected)) return false
    for (let at = 0; at < next.length; ) at += writeSync(file, next, at, next.length - at, at)
    if (next.length < expected.length) ftruncateSync(file, next.length)
    fsyncSync(file)
    return true
  } finally {
    closeSync(file)
  }
}

/** Whether these are `one`, `other`, or what `overwrite` leaves when it stops between the two. */
export function isBetween(bytes: Buffer, one: Buffer, other: Buffer): boolean {
  return (
    bytes.length >= Math.min(one.length, other.length) &&
    bytes.every((byte, at) => byte === one[at] || byte === other[at])
  )
}

const full = 'the disk is full. Free some space'
const causes: Record<string, string> = {
  ENOSPC: full,
  EDQUOT: full,
  ENOENT: 'it is not there any more. Run the command again',
  EROFS: 'the disk is read-only',
  EBUSY: 'another program holds it (EBUSY). Close it there',
}

export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException
  if (!code) return message
  return causes[code] ?? `${code}. Check that you may write to it, and that no program holds it`
}

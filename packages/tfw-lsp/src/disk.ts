// A project's file as an editor meets it on the disk.
import { isUtf8 } from 'node:buffer'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** A source's name is composed (NFC), and the disk may hold any part of it decomposed. */
export function pathOnDisk(root: string, source: string): string {
  const path = join(root, source)
  if (existsSync(path)) return path
  return source.split('/').reduce((folder, name) => {
    const names = existsSync(folder) ? readdirSync(folder) : []
    return join(folder, names.find((each) => each.normalize() === name) ?? name)
  }, root)
}

/**
 * The text that an editor would change and save: `buffer` if the file is open. Nothing where it
 * would misread the bytes, as it takes a file with no byte-order mark for UTF-8.
 */
export function textInEditor(path: string, buffer: string | undefined): string | undefined {
  if (buffer !== undefined && !(buffer.includes('\uFFFD') && existsSync(path))) return buffer
  const bytes = readFileSync(path)
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]
  return wide || isUtf8(bytes) ? (buffer ?? new TextDecoder(wide).decode(bytes)) : undefined
}

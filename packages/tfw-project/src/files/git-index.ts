// The paths in git's index, as gitformat-index(5) describes it: versions 2 to 4, whole or split.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The paths that git tracks, from the top of the checkout. With no readable index, none. */
export function readTrackedPaths(gitFolder: string, hashLength: number): string[] {
  try {
    const { paths, link } = parseIndex(readFileSync(join(gitFolder, 'index')), hashLength)
    const hash = link?.toString('hex', 0, hashLength) ?? ''
    if (!link || !/[^0]/.test(hash)) return paths
    // A split index holds only what differs from a shared one.
    const shared = parseIndex(readFileSync(join(gitFolder, `sharedindex.${hash}`)), hashLength)
    const deleted = setBits(link.subarray(hashLength), shared.paths.length)
    return [...shared.paths.filter((_, index) => !deleted.has(index)), ...paths.filter(Boolean)]
  } catch {
    return []
  }
}

function parseIndex(bytes: Buffer, hashLength: number): { paths: string[]; link?: Buffer } {
  const version = bytes.readUInt32BE(4)
  if (bytes.toString('latin1', 0, 4) !== 'DIRC' || version < 2 || version > 4) return { paths: [] }
  const paths: string[] = []
  let at = 12
  let name = ''
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const start = at
    const isExtended = bytes.readUInt16BE(start + 40 + hashLength) & 0x4000
    at += 40 + hashLength + (isExtended ? 4 : 2)
    // Version 4 says how much to drop from the end of the previous name.
    let dropped = version === 4 ? -1 : name.length
    for (let byte = 0x80; version === 4 && byte & 0x80; at++) {
      byte = bytes.readUInt8(at)
      dropped = (dropped + 1) * 0x80 + (byte & 0x7f)
    }
    const end = bytes.indexOf(0, at)
    if (end < 0) return { paths: [] }
    name = name.slice(0, Math.max(0, name.length - dropped)) + bytes.toString('latin1', at, end)
    paths.push(Buffer.from(name, 'latin1').toString().normalize())
    at = version === 4 ? end + 1 : start + ((end - start + 8) & ~7)
  }
  for (; at + 8 <= bytes.length - hashLength; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (bytes.toString('latin1', at, at + 4) === 'link')
      return { paths, link: bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at + 4)) }
  }
  return { paths }
}

/** An EWAH bitmap: each marker word gives a run of like words, and how many literal ones follow. */
function setBits(bitmap: Buffer, limit: number): Set<number> {
  const bits = new Set<number>()
  const wordAt = (index: number): bigint => bitmap.readBigUInt64BE(8 + index * 8)
  const count = bitmap.length > 0 ? bitmap.readUInt32BE(4) : 0
  for (let index = 0, bit = 0; index < count && bit < limit; ) {
    const marker = wordAt(index++)
    const runEnd = Math.min(limit, bit + Number((marker >> 1n) & 0xffffffffn) * 64)
    for (; bit < runEnd; bit++) if (marker & 1n) bits.add(bit)
    for (let literals = Number(marker >> 33n); literals > 0; literals--) {
      const word = wordAt(index++)
      for (let shift = 0n; shift < 64n; shift++, bit++) if ((word >> shift) & 1n) bits.add(bit)
    }
  }
  return bits
}

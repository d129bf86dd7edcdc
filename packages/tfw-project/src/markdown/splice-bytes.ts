// An edit of a decoded text, carried back to its file. Every byte outside the edit stays.
import { isUtf8 } from 'node:buffer'
import { decode } from '../files/decode.ts'
import { applySplices, type Splice } from './splice.ts'

/**
 * `changes` are in order, with offsets into the decoded text. Gives nothing where the file's
 * encoding can't spell the new text.
 */
export function spliceBytes(
  bytes: Uint8Array,
  changes: readonly Splice[],
  legacy?: string,
): Uint8Array | undefined {
  const { text } = decode(bytes, legacy)
  const wanted = applySplices(text, changes)
  const encodings = ['utf-8', 'utf-16le', 'utf-16be', legacy ?? 'windows-1251', 'windows-1252']
  for (const encoding of encodings) {
    const whole = decoderFor(encoding).decode(bytes, { stream: true })
    const marks = /^\uFEFF*/.exec(whole)?.[0].length ?? 0
    if (whole.slice(marks).replace(/\r(?!\n)/g, '\n') !== text) continue
    const byteAt = offsetsIn(bytes, whole, encoding)
    let done = 0
    const parts = changes.flatMap(({ start, end, text: next }) => {
      const kept = bytes.subarray(done, byteAt(start + marks))
      done = byteAt(end + marks)
      return [kept, encode(next, encoding)]
    })
    const result = Buffer.concat([...parts, bytes.subarray(done)])
    if (decode(result, legacy).text === wanted) return result
  }
  return undefined
}

const decoderFor = (encoding: string) => new TextDecoder(encoding, { ignoreBOM: true })

function offsetsIn(bytes: Uint8Array, whole: string, encoding: string): (offset: number) => number {
  if (encoding.startsWith('utf-16')) return (offset) => offset * 2
  if (encoding === 'utf-8' && isUtf8(bytes))
    return (offset) => Buffer.byteLength(whole.slice(0, offset))
  if (whole.length === bytes.length) return (offset) => offset
  const decoder = decoderFor(encoding)
  const offsets = [0]
  for (let at = 0; at < bytes.length; at++) {
    const { length } = decoder.decode(bytes.subarray(at, at + 1), { stream: true })
    // A broken sequence comes out only with the byte after it.
    for (let unit = 1; unit <= length; unit++) offsets.push(unit < length ? at : at + 1)
  }
  return (offset) => offsets[offset] ?? bytes.length
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-8') return Buffer.from(text)
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16()
  const letters = Array.from({ length: 256 }, (_, byte) =>
    decoderFor(encoding).decode(Uint8Array.of(byte), { stream: true }),
  )
  return Uint8Array.from(text, (letter) => letters.indexOf(letter))
}

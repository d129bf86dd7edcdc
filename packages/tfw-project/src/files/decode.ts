import { isUtf8 } from 'node:buffer'

export interface Decoded {
  readonly text: string
  /** Why the text may be wrong, where the bytes don't settle it. */
  readonly doubt?: string
}

/** Bytes to text, with no byte-order mark and no lone CR. `legacy` names the non-Unicode encoding. */
export function decode(bytes: Uint8Array, legacy?: string): Decoded {
  const decoded = decodeAny(bytes, legacy)
  const text = decoded.text.replace(/^\uFEFF+/, '')
  return { ...decoded, text: text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text }
}

function decodeAny(bytes: Uint8Array, legacy: string | undefined): Decoded {
  const wide = wideEncoding(bytes)
  if (wide) {
    const text = decodeAs(wide, bytes)
    const isDamaged = bytes.length % 2 === 1 || /[\0\uFFFD]/.test(text)
    return isDamaged ? { text, doubt: 'it is damaged UTF-16, or UTF-32' } : { text }
  }
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
  if (isUtf8(bytes)) return text.includes('\0') ? { text, doubt: 'it holds NUL bytes' } : { text }
  const broken = text.match(/\uFFFD/g)?.length ?? 0
  const sound = text.match(/[^\0-\x7F\uFFFD]/g)?.length ?? 0
  if (sound >= broken) return { text, doubt: 'it mixes UTF-8 with other bytes' }
  return legacy ? { text: decodeAs(legacy, bytes) } : guessCodePage(bytes)
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (!bytes.includes(0)) return undefined
  // With no mark, the zero halves of spaces and line ends fall on one side.
  let even = 0
  let odd = 0
  for (const [index, byte] of bytes.subarray(0, 4096).entries()) {
    if (byte === 0 && index % 2) odd++
    else if (byte === 0) even++
  }
  if (Math.max(even, odd) * 40 < Math.min(bytes.length, 4096) || even + odd < 2) return undefined
  return odd > even * 4 ? 'utf-16le' : even > odd * 4 ? 'utf-16be' : undefined
}

/** Cyrillic words are made of high bytes alone; Western words mix them with ASCII letters. */
function guessCodePage(bytes: Uint8Array): Decoded {
  const cyrillic = decodeAs('windows-1251', bytes)
  const western = decodeAs('windows-1252', bytes)
  if (cyrillic === western) return { text: western }
  const words = cyrillic.match(/[A-Za-z\p{Script=Cyrillic}]{2,}/gu) ?? []
  const foreign = words.filter((word) => /[^A-Za-z]/.test(word))
  const pure = foreign.filter((word) => !/[A-Za-z]/.test(word))
  const mixed = foreign.length - pure.length
  if (pure.length > mixed * 3) {
    // KOI8-R and CP866 read as Cyrillic too, but in the wrong case or with rare letters.
    const odd = pure.filter((word) => /[^а-яёА-ЯЁіїєґўІЇЄҐЎ]|^[а-я][А-Я]{2}/.test(word))
    if (odd.length * 5 <= pure.length && /[а-я]{2}/.test(cyrillic)) return { text: cyrillic }
    return { text: cyrillic, doubt: 'it is not UTF-8, and was read as Windows-1251' }
  }
  if (mixed > pure.length * 3 && !/[\x80-\x9Fƒ‡ˆ‰˜]|[^\0-\x7F]{5}/.test(western))
    return { text: western }
  return { text: western, doubt: 'it is not UTF-8, and was read as Windows-1252' }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Streaming avoids a short cut in some Node versions that takes Windows-1252 for Latin-1.
  const decoder = new TextDecoder(encoding)
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

import crypto from 'node:crypto'

const hashLength = 22

export function hashOf(content: string | Uint8Array): string {
  // The quick way came with Node 20.12.
  const hash =
    crypto.hash?.('sha256', content, 'base64url') ??
    crypto.createHash('sha256').update(content).digest('base64url')
  return hash.slice(0, hashLength)
}

const known = new WeakMap<object, string>()

/** A short text that two values share only if they are equal. Throws unless the value is plain data. */
export function digestOf(value: unknown): string {
  const text = spell(value)
  return text.length > hashLength ? hashOf(text) : `=${text}`
}

function spell(value: unknown): string {
  if (typeof value === 'string') return `"${value.length}:${value}`
  if (typeof value === 'function' || typeof value === 'symbol') throw new TypeError('Expected data')
  if (typeof value !== 'object' || value === null) return String(value)
  let text = known.get(value)
  if (text !== undefined) return text
  text = ''
  if (value instanceof Date || value instanceof RegExp) text = `<${value.valueOf()}>`
  else if (Symbol.iterator in value) {
    text = Array.isArray(value) ? '[' : '('
    for (const each of value as Iterable<unknown>) text += `${spell(each)},`
    text += ']'
  } else {
    for (const key of Object.keys(value))
      text += `${key.length}:${key}${spell((value as Record<string, unknown>)[key])},`
    text = `{${text}}`
  }
  // Tables share their large values, such as a task among its files.
  if (text.length < 600) return text
  known.set(value, `#${hashOf(text)}`)
  return spell(value)
}

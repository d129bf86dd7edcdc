import { weakMemoize } from '../files/cache.ts'

import { type BrokenYaml, isRecord, parseYaml, plainSpaces } from './yaml.ts'

export type FrontMatter =
  | { readonly kind: 'none' }
  | (BrokenYaml & { readonly yaml: string })
  | {
      readonly kind: 'valid'
      readonly data: Readonly<Record<string, unknown>>
      /** The text between the fences, and the offset just past the closing one. */
      readonly yaml: string
      readonly end: number
    }

export const frontMatterOf = weakMemoize(({ text }: { readonly text: string }): FrontMatter => {
  const opening = /^---[ \t]*\r?\n/.exec(text)?.[0]
  const closing = opening && /^---[ \t]*(?=\r?$)/m.exec(text.slice(opening.length))
  if (!opening || !closing) return { kind: 'none' }
  const yaml = plainSpaces(text.slice(opening.length, opening.length + closing.index)).replace(
    /\r?\n$/,
    '',
  )
  const end = opening.length + closing.index + closing[0].length
  if (yaml.trim() === '' || isOnlyComments(yaml, text.slice(end)))
    return { kind: 'valid', data: {}, yaml, end }
  const parsed = parseYaml(yaml)
  if (parsed.kind === 'valid') {
    if (!isRecord(parsed.value) || isProse(yaml, Object.keys(parsed.value))) return { kind: 'none' }
    const data = yaml.includes('<!--') ? withoutComments(parsed.value) : { ...parsed.value }
    // `title: 3.10` means those very characters.
    if (typeof data.title === 'number' || typeof data.title === 'boolean') {
      data.title = parsed.spellingOf(['title']) ?? String(data.title)
    }
    return { kind: 'valid', data, yaml, end }
  }
  // Prose between two rules is not broken YAML.
  if (!/^(?:#.*\r?\n)*[ \t]*["']?[\p{L}\d_.-]+["']?:/u.test(yaml)) return { kind: 'none' }
  return { ...parsed, yaml, place: { line: parsed.place.line + 1, column: parsed.place.column } }
})

export const htmlComment = /<!--.*?-->/g

function withoutComments(data: Record<string, unknown>): Record<string, unknown> {
  return JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value === 'string' ? value.replace(htmlComment, '').trimEnd() : value,
  )
}

/** `# Title` between two rules is a heading, if it is the page's only one and names no key. */
function isOnlyComments(yaml: string, rest: string): boolean {
  if (!/^(?:[ \t]*#.*\r?\n\s*)*[ \t]*#.*$/.test(yaml)) return false
  return /\n|^\s*#(?:[^\s#]|\s*[a-z_]+:)/.test(yaml) || /^# /m.test(rest)
}

const usualKeys =
  /^(?:title|description|draft|tags|date|author|slug|id|search|citations|hide|layout|template|lifecycle|status|sidebar.*)$/i

/** A heading and a sentence between two rules are valid YAML too: a comment and a key. */
function isProse(yaml: string, keys: readonly string[]): boolean {
  if (keys.some((key) => usualKeys.test(key))) return false
  const layout = [/^[ \t]*\r?\n/, /\n[ \t]*$/, /^#{1,6} .*\r?\n[ \t]*\r?\n/m].filter((sign) =>
    sign.test(yaml),
  )
  const readsAsSentences = keys.every((key) => /^\p{Lu}| /u.test(key))
  return layout.length + Number(readsAsSentences) >= 2
}

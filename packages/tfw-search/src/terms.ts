// How text becomes terms. The index and the query must agree on it, so both use this file.

const letters = 'a-z0-9\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02af\\u0370-\\u1fff'
const ideographs = '\\u3040-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff'
const word = new RegExp(
  `[a-z](?:\\+\\+|#)(?![${letters}#])|[${letters}]+(?:-\\d+(?![${letters}]))?|[${ideographs}]+`,
  'g',
)
const humped = /\b[A-Za-z]*(?:[a-z][A-Z]|[A-Z]{2}[a-z]{2})[A-Za-z]*/g
const longestTerm = 40

/** Lower case, with `ё` as `е` and no Latin accents. The length stays the same. */
export function fold(text: string): string {
  return text
    .replaceAll('İ', 'i')
    .toLowerCase()
    .replace(/[ё\u2010\u2011\u00e0-\u017f]/g, (mark) =>
      mark === 'ё' ? 'е' : mark >= '\u2010' ? '-' : (mark.normalize('NFD')[0] ?? mark),
    )
}

export function isIdeographic(term: string): boolean {
  return term >= '\u3040'
}

/** Words, with `td-59` whole. Chinese, Japanese and Korean have no spaces, so they go in pairs. */
export function termsOf(text: string, isQuery = false): string[] {
  const terms: string[] = []
  for (const term of fold(text).match(word) ?? []) {
    if (!isIdeographic(term)) {
      terms.push(term.length > longestTerm ? term.slice(0, longestTerm) : term)
      if (!isQuery && term.includes('-')) terms.push(term.slice(term.indexOf('-') + 1))
      if (!isQuery && (term[1] === '+' || term[1] === '#')) terms.push(term.slice(0, 1))
      continue
    }
    // In the index, the last sign stands alone too, so that every sign starts a term.
    const count = isQuery && term.length > 1 ? term.length - 1 : term.length
    for (let at = 0; at < count; at++) terms.push(term.slice(at, at + 2))
  }
  return terms
}

/** The parts of names such as `retryFailedUpload`, which are indexed beside the whole. */
export function partsOf(text: string): string[] {
  if (!/[a-z][A-Z]|[A-Z]{2}[a-z]{2}/.test(text)) return []
  return (text.match(humped) ?? []).flatMap((name) =>
    (name.match(/[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]{2,}/g) ?? []).map((part) =>
      part.toLowerCase().slice(0, longestTerm),
    ),
  )
}

/** The term for a page's whole name. The order of the words doesn't count. */
export function nameTerm(terms: readonly string[]): string {
  return `=${[...new Set(terms)].sort().join(' ')}`.slice(0, 100)
}

/** The term for a section with this number. */
export function sectionTerm(number: string): string {
  return `§${number}`
}

/** The term under which the definition of an id is filed. No word can be spelt so. */
export function idTerm(id: string): string {
  return `#${fold(id)
    .replace(/[\s#._-]/g, '')
    .replace(/(?<=\D)0+(?=\d)/, '')}`
}

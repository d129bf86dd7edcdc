// Plain ranges, as Unicode properties make the scanner's patterns several times slower to
// compile and to run. They cover Latin, Greek and Cyrillic capitals.
export const capital = '[A-ZÀ-ÖØ-ÞΑ-ΩЀ-ЯҐҒҚҢҮҰҺӘӨ]'

/**
 * What continues a token, as the inside of a character class: the letters, digits and marks of
 * every script but Chinese and Japanese, which put no spaces around an id.
 */
export const wordCharacters = String.raw`\wªµºÀ-ÖØ-öø-\u02FF\u0300-\u060B\u0620-\u0963\u0966-\u1FFF\u2C00-\u2DFF\uA640-\uD7FF\uFB00-\uFDFF\uFE70-\uFEFC\uFF10-\uFF19\uFF21-\uFF3A\uFF41-\uFF5A`

/** The source of a pattern for a short id: `D24`, `TD-59`, `H2b`, `DoD-3`, `KR-APP-0001`. */
export const idPattern = String.raw`${capital}(?:o?${capital}){0,9}(?:(?:-${capital}{1,10}){0,2}-)?\d{1,6}(?:\.\d{1,3}){0,2}[a-z]?`

export function numberOfId(id: string): number {
  return Number(/\d+/.exec(id)?.[0])
}

/** One key for `TD-7`, `TD-007` and `TD7`. */
export function idKey(id: string): string {
  return id.includes('-') || id.includes('0') ? id.replace(/-?0*(?=\d)/, '') : id
}

export function familyOfId(id: string): string {
  return id.replace(/-?\d.*/, '')
}

/** A section as it is cited: `§2.1`, or for a heading with no number its words. */
export function sectionName(heading: string): string {
  return `§${/^§? ?(\d+(?:\.\d+)*)/.exec(heading)?.[1] ?? heading}`
}

/** The source of a pattern for a short id: `D24`, `TD-59`, `H2b`, `DoD-3`, `KR-APP-0001`. */
export const idPattern = String.raw`\p{Lu}(?:o?\p{Lu}){0,9}(?:(?:-\p{Lu}{1,10}){0,2}-)?\d{1,6}(?:\.\d{1,3}){0,2}[a-z]?`

/** Families with a hyphen that are never the task prefix of another project. */
export const ownFamilies = 'TD|AC|DoD|DoF|DOD|DOF|FC|KR|DEBT'

/** What continues a token. Chinese and Japanese put no spaces around an id, so they don't. */
export const wordCharacter = String.raw`[[\p{L}\p{N}\p{M}_]--[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]]`

/** One key for `TD-7`, `TD-007` and `TD7`. */
export function idKey(id: string): string {
  return id.replace(/-?0*(?=\d)/, '')
}

export function familyOfId(id: string): string {
  return id.replace(/-?\d.*/, '')
}

/** The family of the rows that `obs. #1` cites. No written id can have it. */
export const observations = 'obs'

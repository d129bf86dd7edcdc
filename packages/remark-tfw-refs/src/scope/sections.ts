// A page's sections, by their numbers and by their words.
import type { Document } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { textReader } from 'tfw-project/markdown'
import { hasWord, type WordKind, words as wordsOf } from 'tfw-project/words'
import { headingNumber } from '../definitions/read.ts'
import { type SectionSpot, sectionsOf } from '../definitions/spots.ts'
import { keywordsOf } from '../definitions/wording.ts'
import type { Provenance } from '../named-rule.ts'

/** Where in a page a link lands. */
export interface Landing extends Provenance {
  readonly anchor: string
  /** How far past the mention the words of a section's name go on. */
  readonly extra?: number
}

interface WordedSection {
  readonly heading: SectionSpot
  readonly number: string | undefined
  readonly words: readonly string[]
}

const translated: readonly WordKind[] = [
  'decisionsHeading',
  'observationsHeading',
  'candidatesHeading',
  'principlesHeading',
  'criteriaHeading',
  'risksHeading',
  'verdictHeading',
]

/** Citations keep the template's English names where a project translates its headings. */
const translations = translated.map(
  (kind) =>
    [new RegExp(String.raw`^(?:key )?${wordsOf(kind)}\p{L}*`, 'iu'), hasWord(kind)] as const,
)

const wordPattern = /[\p{L}\p{N}]+(?:\.\d+)*/gu

export const wordedSectionsOf = weakMemoize(
  (document: Document): { all: WordedSection[]; byNumber: Map<string, WordedSection> } => {
    const all = sectionsOf(document).map((heading) => {
      const [lead = '', number] = headingNumber.exec(heading.title) ?? []
      return {
        heading,
        number,
        words: heading.title.slice(lead.length).toLowerCase().match(wordPattern) ?? [],
      }
    })
    const byNumber = new Map<string, WordedSection>()
    // `## 3.` is section 3, though a `### 3.` of some list may come before it.
    for (const section of all.toSorted((left, right) => left.heading.depth - right.heading.depth)) {
      if (section.number && !byNumber.has(section.number)) byNumber.set(section.number, section)
    }
    return { all, byNumber }
  },
)

export const linesOf = weakMemoize(({ text }: Pick<Document, 'text'>): string[] => text.split('\n'))
/** The text from one line to another, which the key gives as `3 5`. */
const rangesOf = textReader('lines', (document) => {
  const lines = linesOf(document)
  return (range: string): string => {
    const [first = 0, last] = range.split(' ').map(Number)
    return lines.slice(first - 1, last).join('\n')
  }
})
const keywordsIn = weakMemoize(({ title }: SectionSpot) => keywordsOf(title))

/** The text of a row, or of a section with its heading and its subsections. */
export function textUnder(
  document: Document,
  { line, endLine }: Pick<SectionSpot, 'line' | 'endLine'>,
): string {
  return rangesOf(document)(`${line} ${endLine}`)
}

/** Whether a title is that of a section or of one of its parts. Across alphabets there is no telling. */
export function hasTitle(document: Document, anchor: string, title: string): boolean | undefined {
  const headings = sectionsOf(document)
  const first = headings.findIndex((each) => each.anchor === anchor)
  const depth = headings[first]?.depth
  if (depth === undefined) return undefined
  const end = headings.findIndex((each, at) => at > first && each.depth <= depth)
  const own = headings.slice(first, end < 0 ? undefined : end).flatMap(keywordsIn)
  const isLatin = (word: string): boolean => word < '\u0370'
  const written = keywordsOf(title).filter((word) =>
    own.some((each) => isLatin(each) === isLatin(word)),
  )
  if (written.length === 0) return undefined
  return written.some((word) => own.some((each) => each.slice(0, 4) === word.slice(0, 4)))
}

/** The heading that shares the most leading words with the text after `§`. */
export function byWords(document: Document, text: string): Landing | undefined {
  const sections = wordedSectionsOf(document).all
  const written = [...(text.split(/[.,;|)\uFFFC](?!\d)/, 1)[0]?.matchAll(wordPattern) ?? [])]
  const words = written.map(([word]) => word.toLowerCase())
  const [first = ''] = words
  let best: WordedSection[] = []
  let most = 0
  for (const section of sections) {
    let shared = 0
    while (shared < words.length && words[shared] === section.words[shared]) shared++
    if (shared > most) best = []
    if (shared >= most && shared > 0) best.push(section)
    most = Math.max(most, shared)
  }
  const lengthOf = (count: number): number => {
    const last = written[count - 1]
    return last ? last.index + last[0].length : 0
  }
  const spot = (section: WordedSection | undefined, length: number): Landing | undefined =>
    section && {
      anchor: section.heading.anchor,
      extra: Math.max(0, length - (/^[\p{L}\p{N}-]+/u.exec(text)?.[0].length ?? 0)),
    }
  const whole = best.find((section) => section.words.length === most)
  // `§Step 9` is not "Step 1", nor is `§Key Risks` "Key Decisions".
  const goesOn = /^ [\p{Lu}\d]/u.test(text.slice(lengthOf(most))) && most === 1
  const chosen = whole ?? (best.length === 1 && !goesOn ? best[0] : undefined)
  if (chosen) return spot(chosen, lengthOf(most))
  const initials = sections.filter(
    (section) =>
      section.words.length > 1 &&
      section.words.length <= first.length &&
      section.words.map(([letter]) => letter).join('') === first,
  )
  if (initials.length === 1 && /^\p{Lu}{2}/u.test(text)) return spot(initials[0], 0)
  const [cited, meant] = translations.find(([pattern]) => pattern.test(text)) ?? []
  const isTranslation = ({ heading }: WordedSection): boolean =>
    heading.depth > 1 && /[^ -~]/.test(meant?.exec(heading.title)?.[0] ?? '')
  return spot(sections.find(isTranslation), cited?.exec(text)?.[0].length ?? 0)
}

/** `§Gather` for "Stage: Gather". */
export function byInnerWord(document: Document, text: string): Landing | undefined {
  const word = /^\p{Lu}\p{L}{3,}(?! [\p{Lu}\d])(?!\p{L})/u.exec(text)?.[0].toLowerCase() ?? ''
  const [only, second] = wordedSectionsOf(document).all.filter(
    ({ heading, words }) => heading.depth > 1 && words.includes(word),
  )
  return only && !second && only.words[0] !== word ? { anchor: only.heading.anchor } : undefined
}

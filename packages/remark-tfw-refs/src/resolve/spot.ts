// A row or a section within one page.
import type { Document } from 'tfw-project'
import {
  type Heading,
  hasWord,
  idFamily,
  nearest,
  outlineOf,
  suggest,
  type WordKind,
  weakMemoize,
  words as wordsOf,
} from 'tfw-project/internal'
import { type Definition, listed, symbolsOf } from '../definitions/symbols.ts'
import { sharesWord } from '../definitions/wording.ts'
import { familyOfId, idKey } from '../id.ts'
import type { SpotName } from '../scan/mention.ts'
import type { Warning } from './outcome.ts'

export interface Spot {
  readonly anchor: string
  readonly extra?: number
}

interface Section {
  readonly heading: Heading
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

const sectionsOf = weakMemoize(
  (document: Document): { all: Section[]; byNumber: Map<string, Section> } => {
    const all = outlineOf(document).headings.map((heading) => {
      const [lead = '', number] =
        /^[^\p{L}\p{N}]*(\d{1,3}(?:\.\d{1,3})*[a-z]?)(?=[.):]?(?:\s|$))/u.exec(heading.text) ?? []
      return {
        heading,
        number,
        words: heading.text.slice(lead.length).toLowerCase().match(wordPattern) ?? [],
      }
    })
    const byNumber = new Map<string, Section>()
    // `## 3.` is section 3, though a `### 3.` of some list may come before it.
    for (const section of all.toSorted((left, right) => left.heading.depth - right.heading.depth)) {
      if (section.number && !byNumber.has(section.number)) byNumber.set(section.number, section)
    }
    return { all, byNumber }
  },
)

/** The most exact spot that the reference names: its row, else its section. */
export function findSpot(document: Document, reference: SpotName): Spot | undefined {
  if (reference.words) return byWords(sectionsOf(document).all, reference.words)
  const section = reference.section ? numbered(document, reference.section) : undefined
  const rows = reference.id ? rowsOf(document, reference.id) : []
  // `P4` may be both a problem in §2 and a principle in §7.
  const [inSection] = rows
    .filter(({ line }) => section && line > section.line)
    .sort((left, right) => left.line - right.line)
  const anchor = (inSection ?? rows[0] ?? section)?.anchor
  return anchor === undefined ? undefined : { anchor }
}

/** `§4.2` is a heading, or else the second item or row of §4. */
function numbered(document: Document, number: string): Heading | undefined {
  const { byNumber } = sectionsOf(document)
  const own = byNumber.get(number)?.heading
  const [, outer = '', item] = own ? [] : (/^(.+)\.(\d+)$/.exec(number) ?? [])
  const parent = byNumber.get(outer)?.heading
  if (!parent) return own
  const line = new RegExp(String.raw`^(?:${item}[.)] |\| *${item} *\|)`, 'm')
  return line.test(textUnder(document, parent)) ? parent : undefined
}

/** A section's text, with its heading and its subsections. */
function textUnder(document: Document, { line, depth }: Heading): string {
  const next = outlineOf(document).headings.find((each) => each.line > line && each.depth <= depth)
  return document.text
    .split('\n', next && next.line - 1)
    .slice(line - 1)
    .join('\n')
}

/** In `§4 Tech Stack` the title outlives the number. */
export function findRenumbered(document: Document, reference: SpotName): Spot | undefined {
  const { section = '', title } = reference
  if (!title || reference.id) return findSpot(document, reference)
  const heading = numbered(document, section)
  const text = heading ? textUnder(document, heading).toLowerCase() : ''
  const words = title.toLowerCase()
  const [moved, second] = sectionsOf(document).all.filter((each) =>
    each.words.join(' ').startsWith(words),
  )
  if (text.includes(words)) return findSpot(document, reference)
  if (moved && !second) return { anchor: moved.heading.anchor }
  return sharesWord(title, text) === false ? undefined : findSpot(document, reference)
}

function rowsOf(document: Document, id: string): Definition[] {
  const { definitions } = symbolsOf(document)
  return [idKey(id), listed + idKey(id)].flatMap((key) => definitions.get(key) ?? [])
}

/** The heading that shares the most leading words with the text after `§`. */
function byWords(sections: readonly Section[], text: string): Spot | undefined {
  const written = [...(text.split(/[.,;|)\uFFFC](?!\d)/)[0]?.matchAll(wordPattern) ?? [])]
  const words = written.map(([word]) => word.toLowerCase())
  let best: Section[] = []
  let most = 0
  for (const section of sections) {
    let shared = 0
    while (shared < words.length && words[shared] === section.words[shared]) shared++
    if (shared > most) best = []
    if (shared >= most && shared > 0) best.push(section)
    most = Math.max(most, shared)
  }
  const endOf = (count: number): number => {
    const last = written[count - 1]
    return last ? last.index + last[0].length : 0
  }
  const spot = (section: Section | undefined, length: number): Spot | undefined =>
    section && {
      anchor: section.heading.anchor,
      extra: Math.max(0, length - (/^[\p{L}\p{N}-]+/u.exec(text)?.[0].length ?? 0)),
    }
  const whole = best.find((section) => section.words.length === most)
  // `§Step 9` is not "Step 1", nor is `§Key Risks` "Key Decisions".
  const goesOn = /^ [\p{Lu}\d]/u.test(text.slice(endOf(most))) && most === 1
  const chosen = whole ?? (best.length === 1 && !goesOn ? best[0] : undefined)
  if (chosen) return spot(chosen, endOf(most))
  const initials = sections.filter(
    (section) =>
      section.words.length > 1 && section.words.map(([first]) => first).join('') === words[0],
  )
  if (initials.length === 1 && /^\p{Lu}{2}/u.test(text)) return spot(initials[0], 0)
  const holding = sections.filter(
    (section) => section.heading.depth > 1 && section.words.includes(words[0] ?? ''),
  )
  // `§Gather` for "Stage: Gather".
  if (holding.length === 1 && most === 0 && /^\p{Lu}\p{L}{3,}(?! [\p{Lu}\d])(?!\p{L})/u.test(text))
    return spot(holding[0], 0)
  const [cited, meant] = translations.find(([pattern]) => pattern.test(text)) ?? []
  const isTranslation = ({ heading }: Section): boolean =>
    heading.depth > 1 && /[^ -~]/.test(meant?.exec(heading.text)?.[0] ?? '')
  return spot(sections.find(isTranslation), cited?.exec(text)?.[0].length ?? 0)
}

export function hasRow(document: Document, id: string): boolean {
  return rowsOf(document, id).length > 0
}

/** The warning that a page lacks a spot, with the nearest that it has. */
export function missingSpot(document: Document, { id, section, words = '' }: SpotName): Warning {
  const { all, byNumber } = sectionsOf(document)
  const spell = (key: string): string =>
    key.replace(new RegExp(`^${idFamily.observation}`), '$&. #')
  const kin = [...symbolsOf(document).definitions.values()]
    .map((each) => each.id)
    .filter((each) => familyOfId(each) === familyOfId(id ?? ''))
  const name = /^[\p{L}\p{N}-]+(?: [\p{Lu}\d][\p{L}\d]*){0,4}/u.exec(words)?.[0] ?? ''
  const actual = id ? spell(id) : `§${section ?? name}`
  const near = id
    ? nearest(actual, kin.map(spell).reverse())
    : section
      ? nearest(
          actual,
          [...byNumber.keys()].reverse().map((each) => `§${each}`),
        )
      : nearest(
          name,
          all.map(({ heading }) => heading.text.replace(/^[\d. ]+/, '')),
        )
  const { hint, expected } = suggest(near, 'Cite a spot that it has.')
  const { path } = document
  const reason = `\`${path}\` has no ${id ? 'row' : 'section'} \`${actual}\`, so the link goes to the page. ${hint}`
  return { ruleId: 'missing-spot', reason, actual, expected, subject: [path, actual] }
}

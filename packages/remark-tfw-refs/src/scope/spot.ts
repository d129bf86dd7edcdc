// A row, an item or a section within one page.
import type { Document } from 'tfw-project'
import { nearest, suggest } from 'tfw-project/messages'
import { inLatin, words as wordsOf } from 'tfw-project/words'
import { habits } from '../conventions/habits.ts'
import { type Definition, listed } from '../definitions/entry.ts'
import { indexOf } from '../definitions/file-index.ts'
import { type SectionSpot, sectionsOf } from '../definitions/spots.ts'
import type { Item } from '../definitions/symbols.ts'
import { sharesWord } from '../definitions/wording.ts'
import { familyOfId, idKey, numberOfId } from '../id.ts'
import { credited, type NamedRule } from '../named-rule.ts'
import type { SpotName } from '../scan/mention.ts'
import type { Warning } from './outcome.ts'
import { byInnerWord, byWords, type Landing, textUnder, wordedSectionsOf } from './sections.ts'

interface SpotRule extends NamedRule {
  /** `section` is the one that the name numbers, where the page has it. */
  find(
    document: Document,
    name: SpotName,
    section: SectionSpot | undefined,
  ): Landing | false | undefined
}

const at = (spot: { readonly anchor: string } | undefined): Landing | undefined =>
  spot && { anchor: spot.anchor }

/** The first that finds a spot decides, so the most exact come first. */
export const spotRules: readonly SpotRule[] = [
  {
    id: 'heading-words',
    basis: 'named',
    why: 'a heading starts with the words after the sign',
    example: 'RF APP-18 §Key Decisions',
    find: (document, { words }) => words !== undefined && byWords(document, words),
  },
  {
    id: 'inner-word',
    basis: 'inferred',
    why: 'one heading has the word after the sign, though not at its start',
    example: 'RF APP-18 §Candidates',
    find: (document, { words }) => words !== undefined && byInnerWord(document, words),
  },
  {
    id: 'fragment',
    basis: 'named',
    why: 'the page has that anchor, or an id of that spelling',
    example: 'process.md#F4',
    find: (document, { fragment }) => fragment !== undefined && byFragment(document, fragment),
  },
  {
    id: 'item',
    basis: 'named',
    why: 'one row, item or heading has that number, in the section where one is named',
    example: 'TS APP-18 Step 7',
    find: (document, name, section) =>
      name.kind === 'item' && (section || !name.section) && at(findRow(document, name, section)),
  },
  {
    id: 'row',
    basis: 'named',
    why: 'the page defines the id, in the section where one is named or else anywhere',
    example: 'RES APP-18 §2 D6',
    find: (document, name, section) => name.kind === 'id' && at(findRow(document, name, section)),
  },
  {
    id: 'section',
    basis: 'named',
    why: 'a heading has that number',
    example: 'HL APP-18 §3.1',
    find: (_, { kind }, section) => kind !== 'item' && at(section),
  },
  {
    id: 'item-as-subsection',
    basis: 'inferred',
    why: 'no heading is numbered 7.2, so it is the second item or row of §7',
    example: 'HL APP-18 §7.2',
    find: (document, name) => name.kind === 'section' && withinSection(document, name.section),
  },
]

export function findSpot(document: Document, name: SpotName | undefined): Landing | undefined {
  if (!name) return undefined
  const section = name.section
    ? wordedSectionsOf(document).byNumber.get(name.section)?.heading
    : undefined
  for (const rule of spotRules) {
    const landing = rule.find(document, name, section)
    if (landing) return rule.basis === 'named' ? landing : credited(landing, rule)
  }
  return undefined
}

/** Only the row or item, and not the section around it. */
export function findRow(
  document: Document,
  name: SpotName | undefined,
  section?: SectionSpot,
): Pick<Definition, 'anchor'> | undefined {
  const { id, item, itemKind } = name ?? {}
  if (item) return findItem(document, Number(item), itemKind, section)
  if (!id) return undefined
  const { definitions, repeats, byNameOnly } = indexOf(document)
  const rows = [...new Set([idKey(id), idKey(inLatin(id))])].flatMap((key) =>
    [key, listed + key].flatMap(
      (each) => repeats.get(each) ?? definitions.get(each) ?? byNameOnly.get(each) ?? [],
    ),
  )
  // `P4` may be both a problem in §2 and a principle in §7.
  const [inSection] = rows
    .filter(({ line }) => section && line > section.line)
    .sort((left, right) => left.line - right.line)
  const kind = rows.length === 0 && kindOfId(id)
  return kind ? findItem(document, numberOfId(id), kind, section) : (inSection ?? rows[0])
}

const kindWords = habits.itemKinds.map(({ name, word }) => ({
  name,
  whole: new RegExp(`^${wordsOf(word)}$`),
  heading: new RegExp(String.raw`^\P{L}*${wordsOf(word)} [#№]?(\d+)(?!\.?\d|\p{L})`, 'u'),
}))

/** `DoD-2` and `AC-3` may mean the items of a plain numbered list. */
export function kindOfId(id: string): string | undefined {
  const family = inLatin(familyOfId(id))
  return /^\D+\d+$/.test(id) ? kindWords.find(({ whole }) => whole.test(family))?.name : undefined
}

function findItem(
  document: Document,
  number: number,
  kind: string | undefined,
  section: SectionSpot | undefined,
): Pick<Definition, 'anchor'> | undefined {
  const end = section ? section.endLine + 1 : Number.POSITIVE_INFINITY
  const isInside = (line: number): boolean => line > (section?.line ?? 0) && line < end
  const pattern = kindWords.find(({ name }) => name === kind)?.heading
  const digits = String(number)
  const [heading, second] = (pattern ? sectionsOf(document) : []).filter(
    (each) =>
      each.title.includes(digits) &&
      Number(pattern?.exec(each.title)?.[1]) === number &&
      (!section || isInside(each.line)),
  )
  if (heading) return second ? undefined : heading
  const inside = indexOf(document).items.filter(({ definition }) => isInside(definition.line))
  const ofKind = inside.filter((each) => kind && each.section.kinds.includes(kind))
  // Beside a section's number, the word may be the author's own.
  return onlyItem(ofKind.length > 0 || !section ? ofKind : inside, number)
}

/** Of the outermost list, unless two lists there have the number. */
function onlyItem(items: readonly Item[], number: number): Definition | undefined {
  const fitting = items.filter((each) => each.number === number)
  const depth = fitting.reduce((least, { section }) => Math.min(least, section.depth), 7)
  const [only, second] = fitting.filter(({ section }) => section.depth === depth)
  return second ? undefined : only?.definition
}

function withinSection(document: Document, number: string): Landing | undefined {
  const [, outer = '', item] = /^(.+)\.(\d+)$/.exec(number) ?? []
  const parent = wordedSectionsOf(document).byNumber.get(outer)?.heading
  if (!parent) return undefined
  // The row `D2` is no `§1.2`.
  const line = new RegExp(String.raw`^(?:(?:- \W{0,6})?${item}[.)] |\| *${item} *\|)`, 'm')
  if (!line.test(textUnder(document, parent))) return undefined
  return at(findItem(document, Number(item), undefined, parent) ?? parent)
}

function byFragment(document: Document, fragment: string): Landing | undefined {
  const anchor = [fragment, fragment.toLowerCase()].find(
    (each) => indexOf(document).ownAnchors.has(each) || indexOf(document).anchored.has(each),
  )
  return anchor ? { anchor } : findSpot(document, { kind: 'id', id: fragment })
}

/** In `§4 Tech Stack` the title outlives the number. */
export function findRenumbered(document: Document, name: SpotName): Landing | undefined {
  const { section = '', title } = name
  if (!title?.includes(' ') || name.id || name.item) return findSpot(document, name)
  const { all, byNumber } = wordedSectionsOf(document)
  const heading = (byNumber.get(section) ?? byNumber.get(section.replace(/\.\d+$/, '')))?.heading
  const text = heading ? textUnder(document, heading).toLowerCase() : ''
  const words = title.toLowerCase()
  const [moved, second] = all.filter((each) => each.words.join(' ').startsWith(words))
  const own = findSpot(document, name)
  if (own && text.includes(words)) return own
  if (moved && !second) return { anchor: moved.heading.anchor }
  return sharesWord(title, text) === false ? undefined : own
}

/** Of the definitions that a page has for an id, the first in the innermost section around a line. */
export function definitionNear(
  document: Document,
  id: string,
  line: number,
): Definition | undefined {
  const all = indexOf(document).repeats.get(idKey(id))
  if (!all) return undefined
  let depth = 7
  for (const heading of sectionsOf(document).toReversed()) {
    if (heading.line > line || heading.depth >= depth) continue
    depth = heading.depth
    const own = all.find((each) => each.line >= heading.line && each.line <= heading.endLine)
    if (own) return own
  }
  return undefined
}

/** The warning that a page lacks a spot, with the title that may be meant. */
export function missingSpot(
  document: Document,
  { id, section, title, item, itemKind, fragment, words = fragment ?? '' }: SpotName,
): Warning {
  const { path } = document
  if (item) {
    const actual = `${itemKind ?? `§${section}`} ${item}`
    const reason = `\`${path}\` has no item \`${actual}\`, so the link goes to the page. Cite a spot that it has.`
    return { ruleId: 'missing-spot', reason, actual, subject: [path, actual], isNote: true }
  }
  const { all, byNumber } = wordedSectionsOf(document)
  const name = /^[\p{L}\p{N}-]+(?: [\p{Lu}\d][\p{L}\d]*){0,4}/u.exec(words)?.[0] ?? ''
  const actual = id ? habits.spell(id) : `§${section ?? name}`
  // A near number is another row or section, so only a title can be misspelt.
  const titles =
    id || section ? [] : all.map(({ heading }) => heading.title.replace(/^[\d. ]+/, ''))
  const near = nearest(name, titles)
  const other =
    !id && section && title && byNumber.has(section) ? ` with the title \`${title}\`` : ''
  const { hint, expected } = suggest(near, 'Cite a spot that it has.')
  const reason = `\`${path}\` has no ${id ? 'row' : 'section'} \`${actual}\`${other}, so the link goes to the page. ${hint}`
  return { ruleId: 'missing-spot', reason, actual, expected, subject: [path, actual] }
}

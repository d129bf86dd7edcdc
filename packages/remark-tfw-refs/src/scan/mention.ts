// What a text says of a page and of a spot in it, before anything is looked up. Each word of a
// citation is a mention already, and joining them makes larger ones.

/** A union whose members can be asked for each other's fields, and lack them. */
type OneOf<Union, Each = Union> = Each extends unknown
  ? Readonly<Each & Partial<Record<Exclude<KeysOf<Union>, keyof Each>, undefined>>>
  : never
type KeysOf<Union> = Union extends unknown ? keyof Union : never

/** A convention's name of several parts. The engine reads only this of it. */
export interface Compound {
  /** The same for the same parts. */
  key: string
  /** The mention's kind with no spot, and with one unless the spot decides. */
  alone: MentionKind
  withSpot: MentionKind | undefined
  /** It says which page is meant, and does not only narrow that down. */
  isName: boolean
  /** It means the same on every page. */
  isAbsolute: boolean
}

/** A file's name, stem or path. */
interface ByFileName {
  kind: 'file'
  file: string
  /** It is a plain word, which is no citation by itself. */
  isStem?: boolean
  /** The word "template" stands beside it. */
  isTemplate?: boolean
  /** A capitalised word after it, which may name a section. */
  nextWord?: string
}

/** A convention adds its own by declaration merging. */
export interface PageNames {
  none: { kind: 'none' }
  file: ByFileName
  /** `ADR-12`, which a file's name defines, or `JIRA-12`, whose prefix links outside. */
  id: { kind: 'numbered' | 'external'; id: string }
}

export type PageName = OneOf<PageNames[keyof PageNames]>

/** A section's number, and the capitalised words after it. */
interface InSection {
  section?: string
  title?: string
}

export type SpotName = OneOf<
  | ({ kind: 'section'; section: string } & InSection)
  /** The text after `§`, which starts with some words of a heading. */
  | { kind: 'words'; words: string }
  | ({ kind: 'id'; id: string } & InSection)
  /** The number of a row or an item, and the name of its kind where a word gives one. */
  | ({ kind: 'item'; item: string; itemKind?: string } & InSection)
  /** What follows `#` after a file's name. */
  | { kind: 'fragment'; fragment: string }
>

/** Rules and guards say which kinds they are asked about. A convention adds its own. */
export interface MentionKinds {
  file: 'process.md F11'
  numbered: 'ADR-0012'
  id: 'D24'
  section: '§3'
  item: 'Risk 2'
  external: 'JIRA-12'
  foreign: 'A page of another project'
  word: 'No citation, but it may say whose §3 is meant'
  prose: 'A lone #3'
}

export type MentionKind = keyof MentionKinds

export interface Mention {
  /** It follows from the page and the spot. */
  readonly kind: MentionKind
  readonly page: PageName
  readonly spot: SpotName | undefined
  /** Offsets in the text of its passage. */
  readonly start: number
  readonly end: number
  /** Where the name ends and the spot starts, when both are written. */
  readonly split: readonly [nameEnd: number, spotStart: number] | undefined
  /** It is written in a way that may be no citation at all, so it is never warned of. */
  readonly isLoose: boolean | undefined
  /** A bare number or letter that continues a list. */
  readonly isShort: boolean | undefined
  /** It ends in a code span. */
  readonly isCode: boolean | undefined
  /** The name came from a neighbour. A tentative one is dropped where it doesn't fit. */
  readonly inherited: 'binding' | 'tentative' | undefined
  /** The id of the rule that inferred some of its page from a neighbour. */
  readonly inferredBy: string | undefined
}

/** The `inferredBy` of a whole citation in code, which is most often a specimen of how to cite. */
export const inCode = 'in-code'

export type Said = Partial<Omit<Mention, 'kind' | 'start' | 'end'>>

const unnamed: PageName = { kind: 'none' }

export function mentionAt(start: number, end: number, said: Said): Mention {
  const { page = unnamed, spot, split, isLoose, isShort, isCode, inherited, inferredBy } = said
  const kind = kindOf(page, spot)
  return { kind, page, spot, start, end, split, isLoose, isShort, isCode, inherited, inferredBy }
}

function kindOf(page: PageName, spot: SpotName | undefined): MentionKind {
  if (page.kind === 'file') return page.isStem && !spot ? 'word' : 'file'
  if (page.kind === 'numbered' || page.kind === 'external') return page.kind
  if (!spot) return page.alone ?? 'prose'
  if (page.withSpot) return page.withSpot
  if (spot.id) return 'id'
  if (spot.section ?? spot.words) return 'section'
  return spot.itemKind ? 'item' : 'prose'
}

/** The changes may make it another kind. */
export function amended(mention: Mention, changes: Said): Mention {
  return mentionAt(mention.start, mention.end, { ...mention, ...changes })
}

/** Whether it says which page is meant. */
export function hasName({ page }: Mention): boolean {
  return page.isName ?? (page.kind === 'file' || page.kind === 'numbered')
}

/** The page as a neighbour may borrow it. */
export function lentBy({ page }: Mention): PageName {
  if (page.kind === 'external') return unnamed
  return page.nextWord ? { ...page, nextWord: undefined } : page
}

/** Its id alone. */
export function idIn({ start, end, spot, isLoose }: Mention): Mention {
  return mentionAt(start, end, { spot: { kind: 'id', id: spot?.id ?? '' }, isLoose })
}

/** Mentions that differ only in their place have one key. */
export function keyOf({ kind, page, spot, isLoose, isShort, isCode, inherited }: Mention): string {
  // Most are a lone id or a lone file name.
  if (page === unnamed && spot?.id && !spot.section && !isLoose) return spot.id
  if (kind === 'file' && !spot) return `file ${page.file} ${page.isTemplate} ${page.nextWord}`
  const manner = `${isLoose} ${isShort} ${isCode} ${inherited}`
  const where = page.key ?? `${page.file ?? page.id} ${page.isTemplate} ${page.nextWord}`
  if (!spot) return `${kind} ${where} ${manner}`
  const what = spot.id ?? spot.item ?? spot.words ?? spot.fragment
  return `${kind} ${where} ${manner} ${spot.kind} ${spot.section} ${spot.title} ${spot.itemKind} ${what}`
}

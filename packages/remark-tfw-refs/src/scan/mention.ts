// What a text says of a page and of a spot in it, before anything is looked up. Each word of a
// citation is a mention already, and joining them makes larger ones.

/** A union whose members can be asked for each other's fields, and lack them. */
type OneOf<Union, Each = Union> = Each extends unknown
  ? Readonly<Each & Partial<Record<Exclude<KeysOf<Union>, keyof Each>, undefined>>>
  : never
type KeysOf<Union> = Union extends unknown ? keyof Union : never

/** `RF APP-18/A`, `Iter2 Verify`. What it leaves out is the citing page's own. */
interface InTask {
  kind: 'task'
  task?: string
  /** The task is another project's. */
  isForeign?: boolean
  phase?: string
  type?: string
  /** `master HL`: the task's own, not a phase's. */
  isMaster?: boolean
  iteration?: number
  revision?: number
  /** A file of a research or a review, such as `gather`. */
  stage?: string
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

export type PageName = OneOf<
  | InTask
  | ByFileName
  /** `ADR-12`, which a file's name defines, or `JIRA-12`, whose prefix links outside. */
  | { kind: 'numbered' | 'external'; id: string }
>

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

/** Rules and guards say which kinds they are asked about. */
export type MentionKind =
  | 'task' // APP-19, APP-38/A §2
  | 'artifact' // RF APP-18 §6, or RF §6 within a task
  | 'stage' // Iter2 Verify V1
  | 'file' // process.md F11, conventions §12
  | 'numbered' // ADR-0012
  | 'id' // D24, iter2 D7
  | 'section' // §3
  | 'item' // DoD 2
  | 'phase' // Phase A
  | 'external' // JIRA-12
  | 'foreign' // VLM-3 RES D19, in a task of another project
  | 'word' // A lone RF: no citation, but it may say whose §3 is meant
  | 'prose' // A lone iter2 or #3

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

export type Said = Partial<Omit<Mention, 'kind' | 'start' | 'end'>>

type TaskParts = Readonly<Omit<InTask, 'kind'>>

/** The parts of `own`, and those of `other` where it has none. One shape keeps V8's lookups quick. */
export function inTask(own: TaskParts, other: TaskParts = own): PageName {
  return {
    kind: 'task',
    task: own.task ?? other.task,
    isForeign: own.isForeign ?? other.isForeign,
    phase: own.phase ?? other.phase,
    type: own.type ?? other.type,
    isMaster: own.isMaster ?? other.isMaster,
    iteration: own.iteration ?? other.iteration,
    revision: own.revision ?? other.revision,
    stage: own.stage ?? other.stage,
  }
}

const unnamed = inTask({})

export function mentionAt(start: number, end: number, said: Said): Mention {
  const { page = unnamed, spot, split, isLoose, isShort, isCode, inherited, inferredBy } = said
  const kind = kindOf(page, spot)
  return { kind, page, spot, start, end, split, isLoose, isShort, isCode, inherited, inferredBy }
}

function kindOf(page: PageName, spot: SpotName | undefined): MentionKind {
  if (page.kind === 'file') return page.isStem && !spot ? 'word' : 'file'
  if (page.kind !== 'task') return page.kind
  const { task, type, phase } = page
  if (page.isForeign) return 'foreign'
  if (page.stage && spot) return 'stage'
  if (task) return type ? 'artifact' : 'task'
  if (type) return spot || (phase ?? page.iteration ?? page.revision) ? 'artifact' : 'word'
  if (!spot) return phase ? 'phase' : 'prose'
  if (spot.id) return 'id'
  if (spot.section ?? spot.words) return 'section'
  return spot.itemKind ? 'item' : 'prose'
}

/** The changes may make it another kind. */
export function amended(mention: Mention, changes: Said): Mention {
  return mentionAt(mention.start, mention.end, { ...mention, ...changes })
}

/** Whether it says which page is meant. A phase or an iteration only narrows that down. */
export function hasName({ page }: Mention): boolean {
  if (page.kind !== 'task') return page.kind !== 'external'
  return Boolean(page.task ?? page.type ?? page.stage)
}

/** The page as a neighbour may borrow it. */
export function lentBy({ page }: Mention): PageName {
  if (page.kind === 'external') return unnamed
  return page.nextWord ? { ...page, nextWord: undefined } : page
}

/** What `own` says of a page, and what `other` adds to it. */
export function merged(own: PageName, other: PageName): PageName {
  if (own.kind !== 'task') return own
  return other.kind === 'task' || own.task ? inTask(own, other) : other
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
  const where =
    page.kind === 'task'
      ? `${page.task} ${page.phase} ${page.type} ${page.isMaster} ${page.iteration} ${page.revision} ${page.stage}`
      : `${page.file ?? page.id} ${page.isTemplate} ${page.nextWord}`
  if (!spot) return `${kind} ${where} ${manner}`
  const what = spot.id ?? spot.item ?? spot.words ?? spot.fragment
  return `${kind} ${where} ${manner} ${spot.kind} ${spot.section} ${spot.title} ${spot.itemKind} ${what}`
}

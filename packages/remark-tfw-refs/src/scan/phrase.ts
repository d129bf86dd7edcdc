// A citation while it is put together from its words. Each word fills some of its slots.

/** What a citation says, before anything is looked up. */
export interface Reference {
  readonly task?: string | undefined
  /** The task is another project's. */
  readonly isForeign?: boolean | undefined
  readonly phase?: string | undefined
  readonly type?: string | undefined
  /** `master HL`: the task's own, not a phase's. */
  readonly isMaster?: boolean | undefined
  readonly iteration?: number | undefined
  readonly revision?: number | undefined
  /** A file of a research or a review, such as `gather`. */
  readonly stage?: string | undefined
  /** A file's name, stem or path. */
  readonly file?: string | undefined
  /** The file is named by a plain word, which is no citation by itself. */
  readonly isStem?: boolean | undefined
  /** The word "template" stands beside the file's name. */
  readonly isTemplate?: boolean | undefined
  /** An id that a file's name defines, as its family, a hyphen and its number. */
  readonly numbered?: string | undefined
  /** An id whose prefix links outside. */
  readonly external?: string | undefined

  readonly section?: string | undefined
  /** The capitalised words after a section's number, or one such word after a file's name. */
  readonly title?: string | undefined
  /** The text after `§`, which starts with some words of a heading. */
  readonly words?: string | undefined
  readonly id?: string | undefined
  /** The number of a row or an item, and the name of its kind where a word gives one. */
  readonly item?: string | undefined
  readonly itemKind?: string | undefined
  /** What follows `#` after a file's name. */
  readonly fragment?: string | undefined

  /** It is written in a way that may be no citation at all, so it is never warned of. */
  readonly isLoose?: boolean | undefined
}

/** A reference, with its offsets in the text of a block. */
export interface Phrase extends Reference {
  readonly start: number
  readonly end: number
  /** Set once it is a whole mention. */
  readonly kind?: string | undefined
  /** Where the name ends and the spot starts, when both are written. */
  readonly split?: readonly [nameEnd: number, spotStart: number] | undefined
  /** A bare number or letter that continues a list. */
  readonly isShort?: boolean | undefined
  /** It ends in a code span. */
  readonly isCode?: boolean | undefined
  /** The name came from a neighbour. A tentative one is dropped where it doesn't fit. */
  readonly inherited?: 'binding' | 'tentative' | undefined
}

export function hasSpot({ section, words, id, item, fragment }: Reference): boolean {
  return Boolean(section ?? words ?? id ?? item ?? fragment)
}

export function hasName({ task, type, stage, file, numbered }: Reference): boolean {
  return Boolean(task ?? type ?? stage ?? file ?? numbered)
}

/** The part that says which page is meant. */
export function nameIn(reference: Reference): Reference {
  const { task, isForeign, phase, type, isMaster, iteration, revision, stage } = reference
  const { file, isStem, isTemplate, numbered, isLoose } = reference
  return {
    task,
    isForeign,
    phase,
    type,
    isMaster,
    iteration,
    revision,
    stage,
    file,
    isStem,
    isTemplate,
    numbered,
    isLoose,
  }
}

/**
 * A phrase with the slots of `own`, and those of `other` where it has none. All are made here,
 * with every slot, as spreading objects of many shapes is very slow.
 */
export function phraseAt(
  start: number,
  end: number,
  own: Partial<Phrase>,
  other: Partial<Phrase> = own,
): Phrase {
  return {
    kind: undefined,
    start,
    end,
    task: own.task ?? other.task,
    isForeign: own.isForeign ?? other.isForeign,
    phase: own.phase ?? other.phase,
    type: own.type ?? other.type,
    isMaster: own.isMaster ?? other.isMaster,
    iteration: own.iteration ?? other.iteration,
    revision: own.revision ?? other.revision,
    stage: own.stage ?? other.stage,
    file: own.file ?? other.file,
    isStem: own.isStem ?? other.isStem,
    isTemplate: own.isTemplate ?? other.isTemplate,
    numbered: own.numbered ?? other.numbered,
    external: own.external ?? other.external,
    section: own.section ?? other.section,
    title: own.title ?? other.title,
    words: own.words ?? other.words,
    id: own.id ?? other.id,
    item: own.item ?? other.item,
    itemKind: own.itemKind ?? other.itemKind,
    fragment: own.fragment ?? other.fragment,
    isLoose: own.isLoose ?? other.isLoose,
    split: own.split ?? other.split,
    isShort: own.isShort ?? other.isShort,
    isCode: own.isCode ?? other.isCode,
    inherited: own.inherited ?? other.inherited,
  }
}

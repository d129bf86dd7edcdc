// What the scanner hands to the resolver: a whole citation, by the kind of name that it has.
import { hasSpot, nameIn, type Phrase, phraseAt } from './phrase.ts'

/** The row or section that a mention names within a page. */
export type SpotName = Pick<
  Phrase,
  'section' | 'title' | 'words' | 'id' | 'item' | 'itemKind' | 'fragment'
>

type Common = SpotName &
  Pick<Phrase, 'start' | 'end' | 'split' | 'isShort' | 'isCode' | 'isLoose' | 'inherited'>

type InTask = Pick<Phrase, 'task' | 'phase' | 'iteration' | 'revision'>

/** `APP-19`, `APP-38/A §2` */
export interface TaskMention extends Common, InTask {
  readonly kind: 'task'
  readonly task: string
}

/** `RF APP-18 §6`, or `RF §6` within a task */
export interface ArtifactMention extends Common, InTask, Pick<Phrase, 'isMaster'> {
  readonly kind: 'artifact'
  readonly type: string
}

/** `Iter2 Verify V1` */
export interface StageMention extends Common, InTask {
  readonly kind: 'stage'
  readonly stage: string
}

/** `process.md F11`, `conventions §12` */
export interface FileMention extends Common, Pick<Phrase, 'isStem' | 'isTemplate'> {
  readonly kind: 'file'
  readonly file: string
}

/** `ADR-0012`, which a file's name defines */
export interface NumberedMention extends Common {
  readonly kind: 'numbered'
  readonly numbered: string
}

/** `D24`, or `iter2 D7` in a part of the page's task */
export interface IdMention extends Common, InTask {
  readonly kind: 'id'
  readonly id: string
}

/** `§3`, with no name of its own */
export interface SectionMention extends Common, InTask {
  readonly kind: 'section'
}

/** `DoD 2` */
export interface ItemMention extends Common, InTask {
  readonly kind: 'item'
  readonly item: string
}

/** `Phase A` */
export interface PhaseMention extends Common {
  readonly kind: 'phase'
  readonly phase: string
}

/** `JIRA-12`, whose prefix links outside */
export interface ExternalMention extends Common {
  readonly kind: 'external'
  readonly external: string
}

/** `VLM-3 RES D19`, in a task of another project */
export interface ForeignMention extends Common {
  readonly kind: 'foreign'
}

/** A lone `RF` or `conventions`: no citation, but it may say whose `§3` is meant. */
export interface WordMention extends Common {
  readonly kind: 'word'
}

export type Mention =
  | TaskMention
  | ArtifactMention
  | StageMention
  | FileMention
  | NumberedMention
  | IdMention
  | SectionMention
  | ItemMention
  | PhaseMention
  | ExternalMention
  | ForeignMention
  | WordMention

function kindOf(phrase: Phrase): Mention['kind'] | undefined {
  const { task, type, phase } = phrase
  const isSpot = hasSpot(phrase)
  if (phrase.external) return 'external'
  if (phrase.isForeign) return 'foreign'
  if (phrase.numbered) return 'numbered'
  if (phrase.stage && isSpot) return 'stage'
  if (task) return type ? 'artifact' : 'task'
  if (phrase.file) return phrase.isStem && !isSpot ? 'word' : 'file'
  if (type) return isSpot || (phase ?? phrase.iteration ?? phrase.revision) ? 'artifact' : 'word'
  if (phrase.id) return 'id'
  if (phrase.section ?? phrase.words) return 'section'
  if (phrase.itemKind) return 'item'
  return phase && !isSpot ? 'phase' : undefined
}

/** Nothing for a word of the prose, such as `iter2` or `#3`. */
export function toMention(phrase: Phrase): Mention | undefined {
  const kind = kindOf(phrase)
  // It follows from the slots, so the phrase itself can hold it.
  if (kind) (phrase as { kind?: string }).kind = kind
  return kind && (phrase as Mention)
}

/** A mention with some of its slots changed, which may make it another kind. */
export function amended(mention: Mention, changes: Partial<Phrase>): Mention {
  return toMention(Object.assign(phraseAt(mention.start, mention.end, mention), changes)) ?? mention
}

/** Its id alone, or all but its spot. */
export function partOf(mention: Mention, part: 'id' | 'name'): Mention {
  const { start, end, id, isLoose } = mention
  const slots = part === 'id' ? { id, isLoose } : nameIn(mention as Phrase)
  return toMention(phraseAt(start, end, slots)) ?? mention
}

/** A spot, in the page that another mention names. */
export function withNameOf(named: Mention, spot: Mention): Mention {
  return amended(
    spot,
    Object.assign(nameIn(named as Phrase), { inherited: 'binding', isLoose: true } as const),
  )
}

/** The task that a mention names, ours or another project's. */
export function taskIn(mention: Mention): string | undefined {
  return (mention as Phrase).task
}

/** Mentions that differ only in their place have one key. */
export function keyOf(mention: Mention): string {
  const each: Phrase = mention
  // Most are a lone id or a lone file name.
  if (mention.kind === 'id' && !each.iteration && !each.phase && !each.section && !each.isLoose)
    return mention.id
  if (mention.kind === 'file' && !hasSpot(each))
    return `file ${each.file} ${each.isTemplate} ${each.title}`
  const { task, phase, type, iteration, revision, stage, file, numbered, external } = each
  const name = `${task} ${phase} ${type} ${iteration} ${revision} ${stage} ${file} ${numbered} ${external}`
  const spot = `${each.section} ${each.title} ${each.words} ${each.id} ${each.item} ${each.itemKind} ${each.fragment}`
  return `${mention.kind} ${name} ${spot} ${each.isMaster} ${each.isTemplate} ${each.isLoose} ${each.isShort} ${each.isCode} ${each.inherited}`
}

// What the scanner hands to the resolver: a whole citation, by the kind of name that it has.
import { hasSpot, nameIn, type Phrase, phraseAt } from './phrase.ts'

/** The row or section that a mention names within a page. */
export type SpotName = Pick<Phrase, 'section' | 'title' | 'words' | 'id'>

type Common = SpotName &
  Pick<Phrase, 'start' | 'end' | 'split' | 'isShort' | 'isCode' | 'inherited'>

/** `APP-19`, `APP-38/A §2` */
export interface TaskMention extends Common, Pick<Phrase, 'phase'> {
  readonly kind: 'task'
  readonly task: string
}

/** `RF APP-18 §6`, or `RF §6` within a task */
export interface ArtifactMention
  extends Common,
    Pick<Phrase, 'task' | 'phase' | 'iteration' | 'revision' | 'isMaster'> {
  readonly kind: 'artifact'
  readonly type: string
}

/** `process.md F11`, `conventions §12` */
export interface FileMention extends Common, Pick<Phrase, 'isStem' | 'isTemplate'> {
  readonly kind: 'file'
  readonly file: string
}

/** `D24`, or `iter2 D7` in a part of the page's task */
export interface IdMention extends Common, Pick<Phrase, 'phase' | 'iteration'> {
  readonly kind: 'id'
  readonly id: string
}

/** `JIRA-12`, whose prefix links outside */
export interface ExternalMention extends Common {
  readonly kind: 'external'
  readonly external: string
}

/** `VLM-3 RES D19`, in a task of another project */
export interface ForeignMention extends Common, Pick<Phrase, 'type'> {
  readonly kind: 'foreign'
}

export type Mention =
  TaskMention | ArtifactMention | FileMention | IdMention | ExternalMention | ForeignMention

function kindOf({ external, isForeign, task, file, type }: Phrase): Mention['kind'] {
  if (external) return 'external'
  if (isForeign) return 'foreign'
  if (task) return type ? 'artifact' : 'task'
  if (file) return 'file'
  return type ? 'artifact' : 'id'
}

export function toMention(phrase: Phrase): Mention {
  return Object.assign(phraseAt(phrase.start, phrase.end, phrase), {
    kind: kindOf(phrase),
  }) as Mention
}

/** A mention with some of its slots changed, which may make it another kind. */
export function amended(mention: Mention, changes: Partial<Phrase>): Mention {
  return toMention({ ...mention, ...changes })
}

/** Its id alone, or all but its spot. */
export function partOf(mention: Mention, part: 'id' | 'name'): Mention {
  const { start, end, id } = mention
  return toMention(phraseAt(start, end, part === 'id' ? { id } : nameIn(mention as Phrase)))
}

/** The task that a mention names, ours or another project's. */
export function taskIn(mention: Mention): string | undefined {
  return (mention as Phrase).task
}

/** Mentions that differ only in their place have one key. */
export function keyOf(mention: Mention): string {
  const each: Phrase = mention
  // Most are a lone id or a lone file name.
  if (mention.kind === 'id' && !each.iteration && !each.phase) return mention.id
  if (mention.kind === 'file' && !hasSpot(each))
    return `file ${each.file} ${each.isTemplate} ${each.title}`
  return JSON.stringify({ ...each, start: 0, end: 0, split: undefined })
}

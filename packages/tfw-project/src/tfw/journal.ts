import { folderOf, nameOf, stemOf } from '../files/paths.ts'
import type { Document } from '../markdown/document.ts'
import { frontMatterOf } from '../markdown/front-matter.ts'
import { oneLine } from '../markdown/tree.ts'
import { tfwPath } from '../names/conventions.ts'

export function isJournalEntry(path: string): boolean {
  return nameOf(folderOf(path)).toLowerCase() === tfwPath.journal
}

/** `2026-01-05 12:00`, in the writer's own time zone, from a timestamp or a file's name. */
export function readableTime(written: unknown): string | undefined {
  const [, year, month, day, hour, minute] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:[-T ](\d\d):?(\d\d))?/.exec(String(written)) ?? []
  return year && `${year}-${month}-${day}${hour ? ` ${hour}:${minute}` : ''}`
}

/** A title for an entry of a task's journal, which seldom has a heading: its time and its kind. */
export function journalTitleOf(document: Document): string | undefined {
  const frontMatter = isJournalEntry(document.path) ? frontMatterOf(document) : undefined
  const { time, kind } = frontMatter?.kind === 'valid' ? frontMatter.data : {}
  const when = readableTime(time) ?? readableTime(stemOf(document.path))
  return when && typeof kind === 'string'
    ? `${when} ${oneLine(kind).replaceAll('_', ' ')}`
    : undefined
}

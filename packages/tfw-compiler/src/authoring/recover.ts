// After a write that failed or was killed: from any state of its files, back to all or none.
import { readFileSync, realpathSync } from 'node:fs'
import { dirname, relative, sep } from 'node:path'
import type { Project } from 'tfw-project'
import { decode } from 'tfw-project/files'
import { spliceBytes } from 'tfw-project/internal/bytes'
import { staysInside } from 'tfw-project/internal/project'
import type { Compiler } from '../compiler.ts'
import { causeOf, isBetween, overwrite, realPathOf } from './disk.ts'
import {
  busy,
  type Change,
  foreign,
  hasRecord,
  isLive,
  type Journal,
  journalsOf,
  nameOfWrite,
  readJournal,
  removeFolder,
  saveJournal,
  takeOver,
} from './journal.ts'
import { invert, revert } from './revert.ts'

export interface Recovery {
  /** After `failed`, the author has something to do before the next write. */
  readonly kind: 'finished' | 'undone' | 'failed'
  /** What that write was called. */
  readonly title?: string | undefined
  readonly message: string
}

/** A file as it is found. */
interface State {
  readonly isDone: boolean
  /** From the file without the write to the file with it, and with the author's edits in both. */
  readonly change?: Change
  readonly isEdited?: boolean
  readonly doubt?: string
}

/** Undo each write that was cut short, unless it got to its end. */
export function recoverWrites({ project }: Compiler): Recovery[] {
  return journalsOf(project).flatMap((folder): Recovery | [] => {
    if (isLive(folder)) return { kind: 'failed', message: busy }
    try {
      if (hasRecord(folder)) return recover(project, folder)
      removeFolder(folder)
      return []
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'ENOENT'
      const message = `A write was cut short, and its journal \`${folder}\` cannot be used: ${causeOf(error)}.`
      return { kind: 'failed', message: isTaken ? busy : message }
    }
  })
}

function recover(project: Project, left: string): Recovery {
  const journal = readJournal(left)
  if (!journal) return { kind: 'failed', message: foreign(left) }
  const folder = takeOver(left)
  const { title } = journal
  const name = nameOfWrite(journal)
  const states = journal.changes.map((change) => stateOf(project, folder, change))
  if (!journal.doubts && states.every(({ isDone }) => isDone)) {
    removeFolder(folder)
    const message = `${name} was cut short, but had made all its edits.`
    return { kind: 'finished', title, message }
  }
  const faults = undo(project, folder, journal)
  const edited = journal.changes.flatMap(({ source }, at) =>
    states[at]?.isEdited ? `\`${source}\` was edited since, and keeps that edit.` : [],
  )
  const outcome = faults.length > 0 ? 'could not be wholly undone' : 'is now undone'
  const message = [`${name} was cut short, and ${outcome}.`, ...edited, ...faults].join('\n')
  return { kind: faults.length > 0 ? 'failed' : 'undone', title, message }
}

/** Returns what is not as it was. The journal stays for as long as another try could help. */
export function undo(project: Project, folder: string, journal: Journal): string[] {
  const states = journal.changes.map((change) => stateOf(project, folder, change))
  const changes = states.flatMap(({ change }) => change ?? [])
  const doubts = [...(journal.doubts ?? []), ...states.flatMap(({ doubt }) => doubt ?? [])]
  // The old journal can't mend an edited file that this run is killed in.
  if (states.some(({ isEdited, change }) => isEdited && change))
    saveJournal(folder, { ...journal, changes, doubts })
  const failures = changes.flatMap(({ source, before, after }) => {
    try {
      const path = pathOf(project, folder, source)
      const now = readFileSync(path)
      if (now.equals(before) || (isBetween(now, before, after) && overwrite(path, now, before)))
        return []
      throw new Error('it was saved just now')
    } catch (error) {
      return `Cannot put \`${source}\` back: ${causeOf(error)}. The next run with --write tries again.`
    }
  })
  if (failures.length === 0) removeFolder(folder)
  return [...failures, ...doubts]
}

function stateOf(project: Project, folder: string, change: Change): State {
  const { source, encoding, before, after } = change
  let now: Buffer
  try {
    now = readFileSync(pathOf(project, folder, source))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code && code !== 'ENOENT') return { isDone: false, change }
    const doubt = `\`${source}\` is not in the project any more. If it was moved, it may still have the change.`
    return { isDone: false, doubt }
  }
  if (isBetween(now, before, after)) return { isDone: now.equals(after), change }

  const { text } = decode(now, encoding)
  const { splices, doubtful } = revert(decode(before, encoding).text, change.splices, text)
  const without = splices.length > 0 && spliceBytes(now, splices, encoding)
  const place = [source, doubtful.join(', ')].filter(Boolean).join(':')
  return {
    isDone: splices.length === change.splices.length,
    isEdited: true,
    ...(without && {
      change: {
        ...change,
        before: Buffer.from(without),
        after: now,
        splices: invert(text, splices),
      },
    }),
    ...((doubtful.length > 0 || without === undefined) && {
      doubt: `${place} may still have the change. Take it out by hand.`,
    }),
  }
}

/** Whatever a journal says, nothing is written outside the site's projects, or into git's files. */
function pathOf({ group }: Project, folder: string, source: string): string {
  const path = realPathOf(dirname(folder), source)
  const isInside = group.members.some(({ project: { root } }) => {
    const way = relative(realpathSync(root), path)
    return staysInside(way) && !way.toLowerCase().split(sep).includes('.git')
  })
  if (!isInside) throw new Error('it is outside the project')
  return path
}

// What a write is about to do, kept on the disk until it is done. Its folder is also the lock.
import {
  closeSync,
  existsSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { hostname } from 'node:os'
import { basename, dirname, join } from 'node:path'
import type { Project } from 'tfw-project'
import type { Splice } from 'tfw-project/markdown'

export interface Change {
  /** From the folder that holds the journal. */
  readonly source: string
  readonly encoding: string | undefined
  readonly before: Buffer
  readonly after: Buffer
  /** From the one to the other, in the decoded text. */
  readonly splices: readonly Splice[]
}

export interface Journal {
  /** The command, for messages. */
  readonly title: string | undefined
  readonly changes: readonly Change[]
  /** What the author has to look at. It is there once the undoing has begun. */
  readonly doubts?: readonly string[]
}

// The listing passes over a folder of such a name, so no site has it. The name tells the owner,
// which makes taking it, or taking it over, one step.
const named = /^\.tfwc-write-(\d+)-(\d+)-(\w*)$/
const host = (): string => hostname().replace(/\W/g, '').slice(0, 40)
const ownName = (): string => `.tfwc-write-${process.pid}-${Date.now()}-${host()}`
const recordIn = (folder: string): string => join(folder, 'journal.json')

/** Longer than a write takes. After it, a process of the owner's number is someone else's. */
const leaseMilliseconds = 60_000

/** The folders of the writes that are under way in a site's projects, or were cut short. */
export function journalsOf({ group }: Project): string[] {
  return group.members.flatMap(({ project: { root, isInMemory } }) => {
    try {
      const names = isInMemory ? [] : readdirSync(root).filter((name) => named.test(name))
      return names.map((name) => join(root, name))
    } catch {
      // The listing reports it.
      return []
    }
  })
}

export function isLive(folder: string): boolean {
  const [, pid, time, where] = named.exec(basename(folder)) ?? []
  if (Math.abs(Date.now() - Number(time)) > leaseMilliseconds) return false
  if (where !== host()) return true
  try {
    return Number(pid) !== process.pid && process.kill(Number(pid), 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

export function createFolder(root: string): string {
  const folder = join(root, ownName())
  mkdirSync(folder)
  return folder
}

/** Of two that try, one gets `ENOENT`. */
export function takeOver(folder: string): string {
  const own = join(dirname(folder), ownName())
  renameSync(folder, own)
  return own
}

/** Before there is a record, and after it, no source is half written. */
export function hasRecord(folder: string): boolean {
  return existsSync(recordIn(folder))
}

/** A clone or an archive can bring a journal, but can't choose a file's number on this disk. */
function sealOf(folder: string): string {
  const { ino, mtimeNs } = lstatSync(join(folder, '.gitignore'), { bigint: true })
  return `${ino} ${mtimeNs}`
}

export function saveJournal(folder: string, journal: Journal): void {
  if (!hasRecord(folder)) writeDurably(join(folder, '.gitignore'), '*\n', 0o644)
  const changes = journal.changes.map((change) => ({
    ...change,
    before: change.before.toString('base64'),
    after: change.after.toString('base64'),
  }))
  const text = JSON.stringify({ ...journal, version: 1, seal: sealOf(folder), changes })
  // It holds the text of files that others may not read.
  writeDurably(join(folder, 'next.json'), text, 0o600)
  renameSync(join(folder, 'next.json'), recordIn(folder))
}

function writeDurably(path: string, text: string, mode: number): void {
  const file = openSync(path, 'w', mode)
  try {
    writeFileSync(file, text)
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

/** Nothing, unless tfwc wrote it in this very folder. */
export function readJournal(folder: string): Journal | undefined {
  if (!lstatSync(folder).isDirectory() || !lstatSync(recordIn(folder)).isFile()) return undefined
  const text = readFileSync(recordIn(folder), 'utf8')
  try {
    const { version, seal, changes, ...rest } = JSON.parse(text)
    if (version !== 1 || seal !== sealOf(folder)) return undefined
    return {
      ...rest,
      changes: changes.map((change: { before: string; after: string }) => ({
        ...change,
        before: Buffer.from(change.before, 'base64'),
        after: Buffer.from(change.after, 'base64'),
      })),
    }
  } catch {
    return undefined
  }
}

/** The record goes first, as git ignores it only while the rest is there. */
export function removeFolder(folder: string): void {
  const options = { recursive: true, force: true, maxRetries: 5 }
  if (lstatSync(folder, { throwIfNoEntry: false })?.isDirectory())
    for (const path of [join(folder, 'next.json'), recordIn(folder)]) rmSync(path, options)
  rmSync(folder, options)
}

export const busy = 'Another tfwc is changing the sources. Try again in a minute.'

export const foreign = (folder: string): string =>
  `\`${folder}\` is the journal of a write that was cut short, but it is damaged or comes from another copy of the project, so tfwc does not follow it. Check the sources, then delete that folder.`

/** What to tell a reader of the project, if its sources may be half changed. It writes nothing. */
export function unfinishedWrite(project: Project): string | undefined {
  const [folder] = journalsOf(project).filter(hasRecord)
  if (!folder) return undefined
  if (isLive(folder)) return busy
  try {
    const journal = readJournal(folder)
    if (!journal) return foreign(folder)
    const again = journal.title ? 'Run it again' : 'Run `tfwc rename` with --write'
    return `${nameOfWrite(journal)} was cut short, so the sources may be half changed. ${again} in \`${dirname(folder)}\` to put that right.`
  } catch {
    return `A write was cut short, and its journal \`${folder}\` cannot be read. Run that command again as the user who began it.`
  }
}

export function nameOfWrite({ title }: Journal): string {
  return title ? `\`${title}\`` : 'A change of the sources'
}

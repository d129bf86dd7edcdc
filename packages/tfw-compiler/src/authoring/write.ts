// The one way to change sources: all the files, or none.
import { closeSync, openSync, readFileSync, statSync } from 'node:fs'
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { decode } from 'tfw-project/files'
import { spliceBytes } from 'tfw-project/internal/bytes'
import { projectOf } from '../page.ts'
import { causeOf, identityOf, overwrite, realPathOf } from './disk.ts'
import { type FileEdits, toSplices } from './edit.ts'
import {
  busy,
  type Change,
  createFolder,
  hasRecord,
  isLive,
  type Journal,
  journalsOf,
  removeFolder,
  saveJournal,
  unfinishedWrite,
} from './journal.ts'
import { undo } from './recover.ts'

const unchanged = 'No file was changed.'
const saved = 'it has changed since it was read. Run the command again'

/**
 * Make the edits, and keep every other byte of each file. Returns why not, if so. `title` is the
 * command, for the message after a kill. It never yields, so a signal's handler runs after it.
 */
export function writeEdits(files: readonly FileEdits[], title?: string): string | undefined {
  const project = files[0] && projectOf(files[0].page).group.members[0]?.project
  if (!project) return undefined
  let folder: string | undefined
  let journal: Journal | undefined
  let doing = `keep a journal in \`${project.root}\``
  const keeping = doing
  const fileAt = (source: string | null): string => {
    doing = `change \`${source}\``
    return realPathOf(project.root, source ?? '')
  }
  try {
    folder = createFolder(project.root)
    // Each of two writers looks after it has made its folder, so at least one sees the other.
    if (journalsOf(project).some((each) => each !== folder && (isLive(each) || hasRecord(each)))) {
      removeFolder(folder)
      return `${unfinishedWrite(project) ?? busy} ${unchanged}`
    }
    const prepared = files.map((file) => prepare(file, fileAt(file.page.source)))
    const byFile = groupBy(prepared, ({ source }) => identityOf(fileAt(source)))
    const changes = Array.from(byFile.values(), (same) => {
      const first = same[0] as Change
      const other = same.find(({ after }) => !after.equals(first.after))
      fileAt(first.source)
      if (other) throw new Error(`it is the same file as \`${other.source}\`, with other edits`)
      return first
    })
    doing = keeping
    saveJournal(folder, { title, changes })
    journal = { title, changes: [] }
    for (const [at, change] of changes.entries()) {
      // It was suspended for so long that another run has undone its work.
      if (!hasRecord(folder)) return 'Another tfwc has undone this write. Run the command again.'
      const path = fileAt(change.source)
      journal = { title, changes: changes.slice(0, at + 1) }
      if (overwrite(path, change.before, change.after)) continue
      journal = { title, changes: changes.slice(0, at) }
      throw new Error(saved)
    }
    // An editor may have saved its old text over a file that was already written.
    for (const { source, after } of changes)
      if (!readFileSync(fileAt(source)).equals(after)) throw new Error(saved)
  } catch (error) {
    return `Cannot ${doing}: ${causeOf(error)}. ${takeBack(project, folder, journal)}`
  }
  discard(folder)
  return undefined
}

function prepare({ page, edits }: FileEdits, path: string): Change {
  const { encoding } = projectOf(page).settings
  // The system would let root write to it.
  if ((statSync(path).mode & 0o222) === 0) throw new Error('it is read-only. Make it writable')
  closeSync(openSync(path, 'r+'))
  const before = readFileSync(path)
  if (decode(before, encoding).text !== page.text) throw new Error(saved)
  const splices = toSplices(page, edits).sort((left, right) => left.start - right.start)
  if (splices.some(({ start }, at) => start < (splices[at - 1]?.end ?? 0)))
    throw new Error('two of its edits overlap')
  const after = spliceBytes(before, splices, encoding)
  if (!after) throw new Error('its encoding cannot hold the new text. Save it as UTF-8')
  return { source: page.source ?? '', encoding, before, after: Buffer.from(after), splices }
}

function takeBack(project: Project, folder?: string, journal?: Journal): string {
  try {
    if (folder && journal) return undo(project, folder, journal).join(' ') || unchanged
    if (folder) discard(folder)
    return unchanged
  } catch (error) {
    return `The files could not be put back: ${causeOf(error)}. The next run with --write tries again.`
  }
}

function discard(folder: string): void {
  try {
    removeFolder(folder)
  } catch {
    // The sources are whole, and the next write clears up.
  }
}

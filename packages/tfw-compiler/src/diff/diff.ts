// The working files against a commit.
import { compareText } from 'tfw-project/data'
import { baseOf, commitStorage, NoHistory } from 'tfw-project/internal/commits'
import type { Compiler } from '../compiler.ts'
import { compare } from './compare.ts'
import { type ChangeMessage, messagesOf } from './describe.ts'
import { type Snapshot, snapshotOf, withoutUntouched } from './snapshot.ts'

export interface DiffOptions {
  /** Compare with the commit where the checkout left this ref. Default: with the last commit. */
  readonly since?: string | undefined
}

export interface Diff {
  /** The commit that was compared with. Missing where the repository has none. */
  readonly base: string | undefined
  /** What the change did, sorted by file and line. */
  readonly messages: readonly ChangeMessage[]
  /** Why nothing could be compared. */
  readonly limit?: string
}

const nothing: Snapshot = { isCompiled: true, pages: new Map(), messages: [] }

/** The project of a commit, opened as the compiler's own was. */
export async function snapshotAt(
  compiler: Compiler,
  commit: string | undefined,
): Promise<Snapshot> {
  if (!commit) return nothing
  const storage = commitStorage(compiler.project, commit)
  const options = { storage, once: true, withoutHistory: true, plugins: false, lean: true }
  const snapshot = await snapshotOf(await compiler.reopen(options))
  return snapshot.messages.some(({ ruleId }) => ruleId === 'no-project') ? nothing : snapshot
}

/** What the working files have done to citations and links. Throws where git can't give the commit. */
export async function diff(given: Compiler, { since }: DiffOptions = {}): Promise<Diff> {
  const { root, isInMemory, history } = given.project
  if (isInMemory) throw new NoHistory('The project is in no git repository')
  const base = baseOf(root, since)
  // History would follow a renumbered row, while those who read the source are still misled.
  const compiler = history ? await given.reopen({ withoutHistory: true }) : given
  // First, as the commit then borrows its results for the pages that are the same.
  const now = await snapshotOf(compiler)
  const before = await snapshotAt(compiler, base)
  if (!now.isCompiled) return { base, messages: now.messages.filter(({ fatal }) => fatal) }
  if (!before.isCompiled) {
    const { file, ruleId } = before.messages.find(({ fatal }) => fatal) ?? {}
    const limit = `That commit can't be compiled (${ruleId} in \`${file}\`), so there is no telling which faults are new.`
    return { base, messages: [], limit }
  }
  const messages = messagesOf(compare(...withoutUntouched(before, now)), compiler, now).sort(
    (one, other) =>
      compareText(one.file ?? '', other.file ?? '') ||
      (one.line ?? 0) - (other.line ?? 0) ||
      (one.column ?? 0) - (other.column ?? 0),
  )
  return { base, messages }
}

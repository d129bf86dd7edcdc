// For an output folder that can't be renamed: a mount point, or one that Windows holds open.
import { existsSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { outputRecord } from 'tfw-project/files'
import { describeError } from 'tfw-project/messages'
import { Refusal, writeRecord } from './guard.ts'
import { isHeld, move, startMoves } from './move.ts'

/** The folder could be made neither the new site nor the old one. */
export class HalfWritten extends Error {}

/** One that is missing, a folder, or locked against reading counts as different. */
export function isSameFile(left: string, right: string): boolean {
  try {
    return readFileSync(left).equals(readFileSync(right))
  } catch {
    return false
  }
}

/** Move the files `fresh` from `stage` into `out`, in place of `old`: all of them, or none. */
export async function replaceInPlace(
  out: string,
  stage: string,
  old: ReadonlySet<string>,
  fresh: ReadonlySet<string>,
): Promise<void> {
  const moves = startMoves()
  let current = outputRecord
  let count = 0
  const spare = (): string => join(stage, `.tfwc-spare-${count++}`)

  function removeEmptyAbove(path: string): void {
    try {
      for (let folder = dirname(path); folder.startsWith(out + sep); folder = dirname(folder))
        rmdirSync(folder)
    } catch {
      // It holds more.
    }
  }

  async function put(path: string, from: string | undefined): Promise<void> {
    current = path
    const to = join(out, path)
    if (existsSync(to)) await moves.move(to, spare())
    if (from) await moves.move(from, to)
    else removeEmptyAbove(to)
  }

  async function record(paths: Iterable<string>): Promise<void> {
    current = outputRecord
    const draft = spare()
    writeFileSync(draft, writeRecord(paths))
    await move(draft, join(out, outputRecord))
  }

  try {
    // Should the build be killed, the next one must know both sets of files as ours.
    await record(new Set([...old, ...fresh]))
    for (const path of old) if (!fresh.has(path)) await put(path, undefined)
    for (const path of fresh)
      if (!isSameFile(join(stage, path), join(out, path))) await put(path, join(stage, path))
    await record(fresh)
  } catch (error) {
    const cause = isHeld(error)
      ? `another program holds \`${current}\` open, or it is read-only. Free it and build again`
      : `${describeError(error)}. Fix that and build again`
    if (!(await moves.undo(removeEmptyAbove))) throw new HalfWritten(cause)
    // The wider record does no harm if it has to stay.
    await record(old).catch(() => undefined)
    throw new Refusal(cause)
  }
}

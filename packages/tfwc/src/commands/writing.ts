// What the commands that change sources share.
import type { Compiler } from 'tfw-compiler'
import { type FileEdits, recoverWrites } from 'tfw-compiler/authoring'
import { Failure } from '../failure.ts'
import { say } from '../terminal.ts'

/** Deal with the writes that were cut short. Returns whether this very one is thereby done. */
export function recover(compiler: Compiler, title: string): boolean {
  const all = recoverWrites(compiler)
  const failed = all.find(({ kind }) => kind === 'failed')
  for (const each of all) if (each !== failed) say(each.message)
  if (failed) throw new Failure(failed.message)
  return all.some((each) => each.kind === 'finished' && each.title === title)
}

/** A signal that has a handler waits for the event loop, and so for the end of the work. */
export function uninterrupted(work: () => void): void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const
  const wait = (): void => undefined
  for (const signal of signals) process.on(signal, wait)
  try {
    work()
  } finally {
    for (const signal of signals) process.off(signal, wait)
  }
}

export function describeEdits({ page: { source, text }, edits }: FileEdits): string[] {
  const lines = text.split('\n')
  return edits.map(
    ({ line, column, endColumn, text: next }) =>
      `${source}:${line}:${column}  ${lines[line - 1]?.slice(column - 1, endColumn - 1)} → ${next}`,
  )
}

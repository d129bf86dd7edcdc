import { relative, resolve } from 'node:path'
import { groupBy } from 'tfw-project/data'
import { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'
import { reporter } from 'vfile-reporter'
import { inertLine } from '../terminal.ts'

/** The reporter spreads a file's messages into a call, so too many at once overflow the stack. */
const batchSize = 20_000

/** From where the user stands, so that a terminal can open it. */
export function pathFromHere(root: string, path: string): string {
  const absolute = resolve(root, path)
  const near = relative('.', absolute) || '.'
  return inertLine(near.length <= absolute.length ? near : absolute)
}

export function toPretty(messages: readonly VFileMessage[], root: string): string {
  const batches = [...groupBy(messages, ({ file }) => file || '.')].flatMap(([path, all]) =>
    Array.from(
      { length: Math.ceil(all.length / batchSize) },
      (_, at) => [path, all.slice(at * batchSize, (at + 1) * batchSize)] as const,
    ),
  )
  const files = batches.map(([path, own]) => {
    const file = new VFile({ path: pathFromHere(root, path) })
    file.messages = own.map((message) => {
      const reason = inertLine(message.reason)
      return Object.create(message, {
        reason: { value: reason },
        message: { value: reason },
        stack: { value: '' },
        cause: { value: undefined },
      })
    })
    return file
  })
  return reporter(files, { color: process.stderr.isTTY === true && !process.env.NO_COLOR })
}

import { relative, resolve } from 'node:path'
import { groupBy } from 'tfw-project/internal'
import { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'
import { reporter } from 'vfile-reporter'
import { inertLine } from '../terminal.ts'

/** Paths are from where the user stands, so that a terminal can open them. */
export function toPretty(messages: readonly VFileMessage[], root: string): string {
  const files = [...groupBy(messages, ({ file }) => file || '.')].map(([path, own]) => {
    const absolute = resolve(root, path)
    const near = relative('.', absolute) || '.'
    const file = new VFile({ path: inertLine(near.length <= absolute.length ? near : absolute) })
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

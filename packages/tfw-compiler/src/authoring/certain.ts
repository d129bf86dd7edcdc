// The fixes that need no person to choose them.
import { groupBy } from 'tfw-project/data'
import type { FindingMessage } from 'tfw-project/messages'
import type { Compiler } from '../compiler.ts'
import { amended } from './advice.ts'
import type { Edit, FileEdits } from './edit.ts'
import { fixesFor } from './fixes.ts'

/** The messages, with a `fix` on each mended link: just one file fits it. */
export function withFixes(
  compiler: Compiler,
  messages: readonly FindingMessage[],
): FindingMessage[] {
  return messages.map((message) => {
    const page = message.ruleId === 'mended-link' && compiler.page(message.file ?? '')
    const [only] = page ? fixesFor(compiler, page, message) : []
    return only ? amended(message, { fix: only.edit }) : message
  })
}

/** The messages' fixes by page, for `writeEdits`. Of two at one place, the first counts. */
export function planFixes(compiler: Compiler, messages: readonly FindingMessage[]): FileEdits[] {
  const byFile = groupBy(messages, ({ file, fix }) => fix && file)
  return Array.from(byFile).flatMap(([source, all]) => {
    const edits: Edit[] = []
    for (const own of groupBy(
      all.flatMap(({ fix }) => fix ?? []),
      ({ line }) => line,
    ).values())
      edits.push(
        ...own.filter((edit, at) =>
          own
            .slice(0, at)
            .every((other) => other.endColumn <= edit.column || edit.endColumn <= other.column),
        ),
      )
    const page = compiler.page(source)
    return page ? { page, edits } : []
  })
}

// The findings as Markdown, for a job's summary or a comment on a pull request.
import { groupBy } from 'tfw-project/data'
import { escapeMarkdown } from 'tfw-project/markdown'
import type { VFileMessage } from 'vfile-message'
import { counted, inert } from '../terminal.ts'
import { levelOf, pathInRepository, type Reporter } from './fields.ts'
import { citersOf, splitReworded } from './reworded.ts'

/** GitHub refuses a summary over 1 MiB. */
const mostBytes = 900_000

export function headlineOf(messages: readonly VFileMessage[]): string {
  const counts = Array.from(groupBy(messages, levelOf), ([level, all]) =>
    counted(all.length, level),
  )
  return `tfwc found ${counts.join(', ') || 'nothing wrong'}.`
}

export const markdown: Reporter = (messages, project) => {
  const { faults, reworded } = splitReworded(messages)
  const placeOf = (file: string | undefined, line: number | undefined): string =>
    pathInRepository(project, { file }) + (line ? `:${line}` : '')
  let [bytes, left] = [0, 0]
  function table(head: string, all: readonly (readonly string[])[]): string {
    const rows = all
      .map((cells) => `| ${cells.map((cell) => escapeMarkdown(inert(cell))).join(' | ')} |\n`)
      .filter((row) => {
        bytes += Buffer.byteLength(row)
        return bytes <= mostBytes
      })
    left += all.length - rows.length
    return rows.length > 0 ? `${head}\n|-|-|-|-|\n${rows.join('')}` : ''
  }
  const parts = [
    `### ${headlineOf(messages)}\n`,
    table(
      '`tfwc explain <rule>` says how to fix each kind.\n\n| Where | Level | Rule | Message |',
      faults
        .toSorted((one, other) => +!!other.fatal - +!!one.fatal)
        .map((each) => [
          placeOf(each.file, each.line),
          levelOf(each),
          each.ruleId ?? '',
          each.reason,
        ]),
    ),
    table(
      '| Reworded | Before | Now | Cited by |',
      Array.from(reworded, ([{ source, line, name, before = '(not shown)', after }, citers]) => [
        `${name} (${placeOf(source, line)})`,
        before,
        after,
        citersOf(citers, placeOf).join(', '),
      ]),
    ),
    left > 0 && `The step's log has ${left} more.\n`,
  ]
  return `${parts.filter(Boolean).join('\n')}\n`
}

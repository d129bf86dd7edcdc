import { didYouMean } from 'tfw-project/messages'
import { readRuleEntries } from '../manual.ts'
import { say } from '../terminal.ts'

export function explain(rule: string | undefined): number {
  const entries = readRuleEntries()
  if (rule === undefined) {
    const width = Math.max(...[...entries.keys()].map(({ length }) => length))
    for (const [id, text] of entries)
      process.stdout.write(`${id.padEnd(width)}  ${text.split('.')[0]}\n`)
    return 0
  }
  // remark writes a rule as `source:id`.
  const id = rule.toLowerCase().replace(/^.*:/, '')
  const text = entries.get(id)
  if (text) process.stdout.write(`${id}\n\n${text}\n`)
  else
    say(
      `tfwc: There is no rule \`${rule}\`.${didYouMean(id, entries.keys())} \`tfwc explain\` lists them all.`,
    )
  return text ? 0 : 2
}

import type { Compiler } from 'tfw-compiler'
import { type ChangeMessage, type Diff, diff as diffOf, NoHistory } from 'tfw-compiler/authoring'
import { Failure } from '../failure.ts'
import { reporters } from '../report/machine.ts'
import { pathFromHere, toPretty } from '../report/pretty.ts'
import { citersOf, splitReworded } from '../report/reworded.ts'
import { counted, inertLine, say, write } from '../terminal.ts'
import { exitCode, type Flags, open } from './shared.ts'

interface DiffFlags extends Flags {
  readonly since?: string
  readonly reporter: 'pretty' | keyof typeof reporters
}

export async function diff(folder: string, flags: DiffFlags): Promise<number> {
  const compiler = await open(folder, flags, { once: true, plugins: false, withoutHistory: true })
  const { base, messages, limit } = await compared(compiler, flags.since)
  if (limit) say(limit)
  if (flags.reporter !== 'pretty')
    process.stdout.write(reporters[flags.reporter](messages, compiler.project))
  else if (!limit) tell(compiler.project.root, messages, base, flags)
  return exitCode(messages, flags)
}

async function compared(compiler: Compiler, since: string | undefined): Promise<Diff> {
  try {
    return await diffOf(compiler, { since })
  } catch (error) {
    if (error instanceof NoHistory)
      throw new Failure(`${error.message}, so there is nothing to compare with.`)
    throw error
  }
}

function tell(
  root: string,
  messages: readonly ChangeMessage[],
  base: string | undefined,
  { verbose, since: ref }: DiffFlags,
): void {
  const { faults, reworded } = splitReworded(messages)
  const placeOf = (file = '.', line = 1): string => `${pathFromHere(root, file)}:${line}`
  for (const [{ source, line, name, before, after }, citers] of reworded) {
    const [first, ...others] = citersOf(citers, placeOf, verbose ? citers.length : undefined)
    const rows = [
      `${placeOf(source, line)}  ${name} was reworded`,
      `  Before    ${before ?? '(not shown: those words are in a comment or a private file now)'}`,
      `  Now       ${after}`,
      `  Cited by  ${first}`,
      ...others.map((place) => `            ${place}`),
    ]
    write(`${rows.map(inertLine).join('\n')}\n`)
  }
  if (faults.length > 0) write(toPretty(faults, root))
  const since = base ? `since ${base.slice(0, 7)}` : 'in a repository with no commit'
  const found = faults.length > 0 ? counted(faults.length, 'new finding') : 'No new findings'
  const also = reworded.size > 0 ? `, and ${counted(reworded.size, 'cited item')} reworded` : ''
  say(`${found} ${since}${also}.`)
  const command = `tfwc check --fix${ref ? ` --changed ${ref}` : ''}`
  // No number: it also mends faults that are not new, which are not known here.
  if (faults.some(({ fix }) => fix)) say(`\`${command}\` makes the edits that are certain.`)
}

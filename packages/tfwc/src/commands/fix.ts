// `tfwc check --fix`: the edits that are certain, all or none.
import type { Compiler } from 'tfw-compiler'
import {
  advise,
  type ChangeMessage,
  diff,
  NoHistory,
  planFixes,
  withFixes,
  writeEdits,
} from 'tfw-compiler/authoring'
import { Failure } from '../failure.ts'
import { counted, say } from '../terminal.ts'
import type { Checked } from './check-some.ts'
import { type Flags, openInSilence } from './shared.ts'
import { describeEdits, recover, uninterrupted } from './writing.ts'

const title = 'tfwc check --fix'

/** `check` says which files were asked about. */
export async function fix(
  folder: string,
  flags: Flags & { readonly changed?: string | true },
  check: (compiler: Compiler) => Promise<Checked>,
): Promise<void> {
  // With history, a renumbered row's citation has no fault to mend.
  const compiler = await openInSilence(folder, flags, { plugins: false, withoutHistory: true })
  recover(compiler, title)
  compiler.refresh()
  const { compilation, isReported } = await check(compiler)
  const since = flags.changed === true ? undefined : flags.changed
  const messages = [
    ...(await changesOf(compiler, since)).filter((each) => flags.changed || isReported(each)),
    ...withFixes(compiler, advise(compiler, compilation.messages.filter(isReported))),
  ]
  const files = planFixes(compiler, messages)
  const lines = files.flatMap(describeEdits)
  uninterrupted(() => {
    const fault = writeEdits(files, title)
    if (fault) throw new Failure(fault)
    const count = `${counted(lines.length, 'edit')} in ${counted(files.length, 'file')}`
    say([...lines, lines.length > 0 ? `Made ${count}.` : 'No fix is certain.'].join('\n'))
  })
}

/** A renumbered row's old id may still lead somewhere, so only the last commit shows the fault. */
async function changesOf(
  compiler: Compiler,
  since: string | undefined,
): Promise<readonly ChangeMessage[]> {
  try {
    return (await diff(compiler, { since })).messages
  } catch (error) {
    if (error instanceof NoHistory) return []
    throw error
  }
}

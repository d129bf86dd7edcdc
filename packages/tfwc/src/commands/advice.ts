// Loaded only where `check` has something to report.
import type { Compiler } from 'tfw-compiler'
import { advise, withFixes } from 'tfw-compiler/authoring'
import type { VFileMessage } from 'vfile-message'

/** A fix is tried on its page, which is worth the time only where the report can carry it. */
export function advised(
  compiler: Compiler,
  messages: readonly VFileMessage[],
  reporter: string,
): VFileMessage[] {
  const all = advise(compiler, messages)
  return reporter === 'json' || reporter === 'sarif' ? withFixes(compiler, all) : all
}

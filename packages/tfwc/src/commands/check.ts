import type { Compiler } from 'tfw-compiler'
import { baselineName } from 'tfw-project/internal/baseline'
import { Failure } from '../failure.ts'
import { writeBaseline } from '../report/baseline.ts'
import { explainCitations } from '../report/explain.ts'
import { reporters } from '../report/machine.ts'
import { countFindings, summarize } from '../report/summary.ts'
import { counted, say } from '../terminal.ts'
import { checkChanged, siteMessagesOf } from './check-changed.ts'
import { type Checked, checkFiles, splitPaths } from './check-some.ts'
import { current, exitCode, type Flags, listed, open, report } from './shared.ts'

interface CheckFlags extends Flags {
  readonly reporter: 'pretty' | keyof typeof reporters
  readonly updateBaseline?: boolean
  readonly fix?: boolean
  readonly changed?: string | true
}

async function compileAsked(
  paths: readonly string[],
  flags: CheckFlags,
): Promise<Checked & { compiler: Compiler }> {
  const { changed, updateBaseline } = flags
  const { folder, files } = splitPaths(paths, Boolean(flags.plain))
  if (files.length > 0 && (changed || updateBaseline))
    throw new Failure(
      `${changed ? '--changed' : '--update-baseline'} takes no files. Name only the project's folder.`,
    )
  const checkWith = async (compiler: Compiler): Promise<Checked> => {
    if (changed) return checkChanged(compiler, changed === true ? undefined : changed)
    if (files.length > 0) return checkFiles(compiler, files)
    return { compilation: await compiler.compile(), isReported: () => true }
  }
  if (flags.fix) await (await import('./fix.ts')).fix(folder, flags, checkWith)
  const compiler = await open(folder, flags, {
    once: !updateBaseline,
    needs: flags.verbose ? 'citations' : 'findings',
  })
  return { ...(await checkWith(compiler)), compiler }
}

export async function check(paths: readonly string[], flags: CheckFlags): Promise<number> {
  const { compiler, compilation, isReported } = await compileAsked(paths, flags)
  if (flags.verbose) say(explainCitations(compilation))
  const { project, pages } = compilation
  if (flags.updateBaseline && pages.length > 0) {
    say(
      `Wrote ${counted(writeBaseline(project, compilation.messages), 'finding')} to ${baselineName}. Commit it.`,
    )
    project.refresh()
    if (!project.has(baselineName))
      throw new Failure(
        `${baselineName} is ignored or excluded, so it would have no effect. Take it off that list.`,
      )
  }
  const messages = current(compilation, siteMessagesOf(project)).filter(isReported)
  let shown = listed(messages, flags)
  if (shown.length > 0)
    shown = (await import('./advice.ts')).advised(compiler, shown, flags.reporter)
  if (flags.reporter !== 'pretty') process.stdout.write(reporters[flags.reporter](shown, project))
  else {
    report(compilation, shown)
    say(
      summarize(compilation, {
        headline: `${countFindings(messages)} in ${counted(pages.length, 'page')}.`,
        messages,
        hasFailed: messages.some(({ fatal }) => fatal !== undefined),
        next: 'Look at the site with `tfwc serve`.',
      }),
    )
  }
  return exitCode(messages, flags)
}

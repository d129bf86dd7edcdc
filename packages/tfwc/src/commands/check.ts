import { baselineName, siteFilesOf, toMessage } from 'tfw-project/internal'
import { Failure } from '../failure.ts'
import { writeBaseline } from '../report/baseline.ts'
import { reporters } from '../report/machine.ts'
import { countFindings, summarize } from '../report/summary.ts'
import { counted, say } from '../terminal.ts'
import { compileOnce, current, exitCode, type Flags, listed, report } from './shared.ts'

interface CheckFlags extends Flags {
  readonly reporter: 'pretty' | keyof typeof reporters
  readonly updateBaseline?: boolean
}

export async function check(folder: string, flags: CheckFlags): Promise<number> {
  const compilation = await compileOnce(folder, flags)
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
  const ofSite = siteFilesOf(project).findings.flatMap((finding) => toMessage(finding) ?? [])
  const messages = current(compilation, ofSite)
  if (flags.reporter !== 'pretty')
    process.stdout.write(reporters[flags.reporter](listed(messages, flags), project))
  else {
    report(compilation, listed(messages, flags))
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

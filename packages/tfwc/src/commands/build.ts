import { join, relative, sep } from 'node:path'
import { mkdocsFiles, type OutputFile, writeOutput } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import type { VFileMessage } from 'vfile-message'
import { toPretty } from '../report/pretty.ts'
import { summarize } from '../report/summary.ts'
import { counted, progress, say, write } from '../terminal.ts'
import { compileOnce, current, exitCode, type Flags, listed, report } from './shared.ts'

interface BuildFlags extends Flags {
  readonly out?: string
  readonly format: 'html' | 'markdown'
  readonly base?: string
  readonly offline?: boolean
}

const mostShown = 10

export async function build(folder: string, flags: BuildFlags): Promise<number> {
  const { base, offline } = flags
  const compilation = await compileOnce(folder, flags)
  const { project, pages } = compilation
  // From a folder inside the project, the site still goes to its root.
  const isInside = process.cwd().startsWith(project.root + sep)
  const usual = project.layout.files.out
  const isAtRoot = isInside || project.root === process.cwd()
  const out = flags.out ?? (isAtRoot ? relative('.', join(project.root, usual)) || '.' : 'site')
  const faults = new Map<string, VFileMessage>()
  const onFault = (fault: VFileMessage): void => void faults.set(fault.file ?? '', fault)
  const site =
    flags.format === 'html' && pages.length > 0
      ? await createSite(compilation, { base, offline, onFault })
      : undefined
  for (const { source, line, url } of (flags.verbose && site?.externalImages()) || [])
    say(`${source}:${line}  external image ${url}`)
  const messages = current(compilation, site?.messages)
  const all = listed(messages, flags)
  const hasFailed = exitCode(messages, flags) > 0
  // A person at a terminal asked for a site, and `check` is there for the whole list.
  const shown = process.stderr.isTTY && !hasFailed && !flags.verbose ? all.slice(0, mostShown) : all
  report(compilation, shown)
  if (shown.length < all.length)
    say(`… and ${all.length - shown.length} more, which \`tfwc check\` lists.\n`)
  if (hasFailed) {
    const headline = `Nothing was written${messages.some(({ fatal }) => fatal) ? '' : ', because --strict fails on warnings'}.`
    say(summarize(compilation, { headline, messages, hasFailed, next: '' }))
    return 1
  }
  async function* files(): AsyncIterable<OutputFile> {
    yield* site?.files() ?? mkdocsFiles(compilation)
    // The last site is better than one with no page of its own.
    const [first] = faults.values()
    if (first && (flags.strict || pages.every(({ source }) => !source || faults.has(source))))
      throw first
  }
  const refusal = await writeOutput(out, files(), { project, onProgress: progress('Writing file') })
  report(compilation, [...faults.values()])
  if (refusal) {
    if (faults.has(refusal.file ?? '')) say('Nothing was written.')
    else write(toPretty([refusal], refusal.ruleId === 'output-refused' ? '.' : project.root))
    return 1
  }
  const next = !site
    ? `Run \`mkdocs build\` there.`
    : offline || project.settings.site?.offline
      ? `Open ${join(out, 'index.html')}.`
      : `Preview it with \`tfwc serve${flags.plain ? ' --plain' : ''}${flags.mkdocs ? ` --mkdocs ${project.layout.config.files[0]?.path}` : ''}${flags.all ? ' --all' : ''}\`.`
  const lost =
    faults.size > 0
      ? ` ${faults.size} could not be built, and only ${faults.size > 1 ? 'say' : 'says'} so.`
      : ''
  const headline = `Wrote ${counted(pages.length, 'page')} to ${out} in ${(performance.now() / 1000).toFixed(1)} s.${lost}`
  say(
    summarize(compilation, {
      headline,
      messages: [...messages, ...faults.values()],
      hasFailed: faults.size > 0,
      next,
    }),
  )
  return Number(faults.size > 0)
}

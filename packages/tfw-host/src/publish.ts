import { relative, resolve } from 'node:path'
import { type Compilation, createCompiler, type OutputFiles } from 'tfw-compiler'
import { isOmission } from 'tfw-project/messages'
import type { VFileMessage } from 'vfile-message'
import { type KeyRules, rejectedKeysOf } from './keys.ts'
import { startWatching, stopWatching } from './live.ts'
import { mirror } from './mirror.ts'
import { type CheckedOptions, hostError } from './options.ts'

export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

export interface Host {
  readonly name: string
  /** Where the host reads our files from. */
  readonly folder: string
  readonly keys: KeyRules
  /** A dev server: it follows edits, and warnings never stop it. */
  readonly isLive: boolean
  readonly logger: Logger
  filesOf(compilation: Compilation): OutputFiles
}

/** Compile the project into the host's folder. The result gives the last good compilation. */
export async function publish(host: Host, options: CheckedOptions): Promise<() => Compilation> {
  const { folder, logger, isLive } = host
  await stopWatching(folder)
  const { root, plain, all, allowMissing, strict } = options
  const compiler = await createCompiler(root, { plain, all, allowMissing, optionStyle: 'option' })
  let shown = new Set<string>()

  async function write(compilation: Compilation): Promise<void> {
    const { errors, warnings, omissions } = problemsOf(compilation, host)
    for (const warning of warnings) if (!shown.has(warning)) logger.warn(warning)
    for (const omission of omissions) if (!shown.has(omission)) logger.info(omission)
    shown = new Set([...warnings, ...omissions])
    if (errors.length > 0) throw hostError(`The TFW project has errors:\n${errors.join('\n')}`)
    if (strict && !isLive && warnings.length > 0)
      throw hostError('The TFW project has the warnings above, and `strict` is on. Fix them.')
    await mirror(folder, host.filesOf(compilation))
  }

  let seen = await compiler.compile()
  let good = seen
  await write(seen)

  async function update(): Promise<void> {
    const previous = seen
    try {
      seen = await compiler.compile()
      if (seen === previous) return
      await write(seen)
      if (previous !== good) logger.info('The TFW project compiles again.')
      good = seen
    } catch (error) {
      logger.error(`${(error as Error).message}\nThe last good pages stay up.`)
    }
  }
  if (isLive)
    await startWatching(folder, compiler.project, update, (message) => logger.warn(message))
  return () => good
}

/** One line each, with a path that a terminal can open. */
function problemsOf(
  { project, messages, pages }: Compilation,
  host: Host,
): { errors: string[]; warnings: string[]; omissions: string[] } {
  const pathOf = (file: string): string => relative('', resolve(project.root, file)) || '.'
  const lines = (keep: (message: VFileMessage) => boolean): string[] =>
    messages.filter(keep).map(({ file = '.', line, column, reason, ruleId }) => {
      const place = line ? `:${line}:${column ?? 1}` : ''
      return `${pathOf(file)}${place}: ${reason} (${ruleId})`
    })
  const rejectedKeys = pages.flatMap((page) =>
    rejectedKeysOf(page, host.keys).map(
      (key) =>
        `${pathOf(page.source ?? page.output)}: ${host.name} reads the front matter key \`${key}\` and would refuse this value, so it is left out. Rename the key, or change the value.`,
    ),
  )
  return {
    errors: lines(({ fatal }) => fatal === true),
    warnings: [...lines(({ fatal }) => fatal === false), ...rejectedKeys],
    omissions: lines(isOmission),
  }
}

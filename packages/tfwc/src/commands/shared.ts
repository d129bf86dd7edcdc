import { statSync } from 'node:fs'
import { relative } from 'node:path'
import {
  type Compilation,
  type CompileOptions,
  type Compiler,
  createCompiler,
  type Page,
} from 'tfw-compiler'
import { didYouMean } from 'tfw-project/internal'
import type { VFileMessage } from 'vfile-message'
import { Failure } from '../failure.ts'
import { unaccepted } from '../report/baseline.ts'
import { explainCitations } from '../report/explain.ts'
import { toPretty } from '../report/pretty.ts'
import { progress, say, write } from '../terminal.ts'

export interface Flags
  extends Pick<CompileOptions, 'plain' | 'all' | 'history' | 'allowMissing' | 'parser'> {
  readonly verbose?: boolean
  readonly strict?: boolean
}

/** Else the search for the root would go on upward from a misspelt name. */
export function checkFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false })
  if (!stats?.isDirectory())
    throw new Failure(
      `\`${folder}\` ${stats ? 'is a file' : 'does not exist'}. Name the folder of the project.`,
    )
}

export function open(
  folder: string,
  { plain, all, history, allowMissing, parser }: Flags,
  plugins = true,
): Promise<Compiler> {
  checkFolder(folder)
  return createCompiler(folder, {
    plain,
    all,
    history,
    allowMissing,
    parser,
    plugins,
    lean: true,
    onProgress: progress('Compiling page'),
  })
}

export async function compileOnce(folder: string, flags: Flags): Promise<Compilation> {
  const compilation = await (await open(folder, flags)).compile()
  if (flags.verbose) say(explainCitations(compilation))
  return compilation
}

/** The messages that are not in the baseline. */
export function current(
  { project, messages }: Compilation,
  more: readonly VFileMessage[] = [],
): VFileMessage[] {
  return unaccepted(project, [...messages, ...more])
}

/** Notes are listed only under `--verbose`. */
export function listed(messages: readonly VFileMessage[], { verbose }: Flags): VFileMessage[] {
  return messages.filter(({ fatal }) => verbose || fatal !== undefined)
}

export function exitCode(messages: readonly VFileMessage[], { strict }: Flags): number {
  return Number(messages.some(({ fatal }) => fatal || (strict && fatal === false)))
}

export function report({ project }: Compilation, messages: readonly VFileMessage[]): void {
  if (messages.length > 0) write(toPretty(messages, project.root))
}

/** From the project's root, or from where the user stands. */
export function findPage(compilation: Compilation, name: string): Page {
  const page = compilation.page(name) ?? compilation.page(relative(compilation.project.root, name))
  if (page) return page
  const hint = didYouMean(
    name,
    compilation.pages.flatMap(({ source }) => source ?? []),
  )
  throw new Failure(
    `\`${name}\` is not a published page.${hint || " Give its path from the project's root."}`,
  )
}

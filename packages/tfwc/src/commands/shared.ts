import { existsSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import {
  type Compilation,
  type CompileOptions,
  type Compiler,
  createCompiler,
  type Page,
} from 'tfw-compiler'
import { unfinishedWrite } from 'tfw-compiler/internal/authoring'
import { mkdocsConfig } from 'tfw-project/internal/mkdocs'
import { didYouMean } from 'tfw-project/messages'
import type { VFileMessage } from 'vfile-message'
import { cacheFor } from '../cache.ts'
import { Failure } from '../failure.ts'
import { unaccepted } from '../report/baseline.ts'
import { explainCitations } from '../report/explain.ts'
import { toPretty } from '../report/pretty.ts'
import { progress, say, write } from '../terminal.ts'

export interface Flags
  extends Pick<CompileOptions, 'plain' | 'mkdocs' | 'all' | 'history' | 'allowMissing' | 'parser'> {
  readonly verbose?: boolean
  readonly strict?: boolean
  readonly cache?: boolean
}

/** Else the search for the root would go on upward from a misspelt name. */
function checkFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false })
  if (!stats?.isDirectory())
    throw new Failure(
      `\`${folder}\` ${stats ? 'is a file' : 'does not exist'}. Name the folder of the project.`,
    )
}

/** The folder to open, and what the flags say of it. A file is named from where the user stands. */
export function sourceOf(folder: string, flags: Flags): [folder: string, options: CompileOptions] {
  const { plain, mkdocs, all, history, allowMissing, parser } = flags
  const onFallback = (): void =>
    say(
      "satteri's binary won't load here, so tfwc uses a slower parser. Install tfwc again with optional dependencies, or pass `--parser remark` to silence this.",
    )
  const options = {
    plain,
    mkdocs,
    all,
    history,
    allowMissing,
    parser,
    onFallback,
    cache: cacheFor(flags),
  }
  checkFolder(folder)
  const config = plain && ['.', '..'].map((up) => join(folder, up, mkdocsConfig)).find(existsSync)
  if (config)
    say(
      `--plain doesn't read ${config}. For its menu and its syntax, pass \`--mkdocs ${config}\` instead.`,
    )
  if (typeof mkdocs !== 'string') return [folder, options]
  const stats = statSync(mkdocs, { throwIfNoEntry: false })
  // `--mkdocs docs` takes the folder for its value.
  if (stats?.isDirectory()) return [mkdocs, { ...options, mkdocs: true }]
  return [folder, stats ? { ...options, mkdocs: resolve(mkdocs) } : options]
}

/** For one answer that needs no page's tree. */
export const treeless: CompileOptions = { once: true, needs: 'citations' }

/** For one answer, unless `more` is given. */
export async function open(
  given: string,
  flags: Flags,
  more: CompileOptions = { once: true },
): Promise<Compiler> {
  const compiler = await openInSilence(given, flags, more)
  const unfinished = unfinishedWrite(compiler.project)
  if (unfinished) say(unfinished)
  return compiler
}

/** For a command that deals with an unfinished write itself. */
export function openInSilence(
  given: string,
  flags: Flags,
  more: CompileOptions,
): Promise<Compiler> {
  const [folder, options] = sourceOf(given, flags)
  return createCompiler(folder, {
    ...options,
    ...more,
    lean: true,
    onProgress: progress('Compiling page'),
  })
}

export async function compileOnce(
  folder: string,
  flags: Flags,
  more?: CompileOptions,
): Promise<Compilation> {
  const compilation = await (await open(folder, flags, more)).compile()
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

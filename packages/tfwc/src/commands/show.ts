import { type Compilation, isCompiled, type Resolution } from 'tfw-compiler'
import { everySource } from 'tfw-compiler/internal/core'
import { describeSuccessors, referrersOf, successorsOf } from 'tfw-compiler/internal/trace'

import { Failure } from '../failure.ts'
import { inert, say } from '../terminal.ts'
import { current, exitCode, type Flags, findPage, open, report, treeless } from './shared.ts'

export async function show(
  citation: string,
  folder: string,
  flags: Flags & { readonly from?: string },
): Promise<number> {
  const compiler = await open(folder, flags, treeless)
  // Any page may cite the target, but only history and a name for `--from` need generated ones.
  const compilation = await (flags.from !== undefined || compiler.project.history
    ? compiler.compile()
    : compiler.compilePart({ sources: everySource(compiler.project) }))
  const fatal = current(compilation).filter((message) => message.fatal)
  if (!isCompiled(compilation)) {
    report(compilation, fatal)
    return 1
  }
  const from = flags.from === undefined ? undefined : findPage(compilation, flags.from)
  const found = compilation.resolve(citation, from)
  const cited = found.flatMap(({ target }) =>
    target ? [target, ...referrersOf(compilation, target)] : [],
  )
  const concerned = new Set([from, ...cited].map((each) => each?.source))
  // A fault of a page that has nothing to do with the answer doesn't spoil it.
  const pages = new Set(compilation.pages.map(({ source }) => source))
  const errors = fatal.filter(({ file = '' }) => concerned.has(file) || !pages.has(file))
  report(compilation, errors)
  if (found.length === 0)
    throw new Failure(
      `\`${citation}\` is not a citation. Write one such as \`D24\` or \`RF APP-3 §2\`.`,
    )

  const shown = found.filter(({ target, url }) => target ?? url)
  if (shown.length > 0)
    process.stdout.write(inert(shown.map((each) => describe(compilation, each, flags)).join('\n')))
  for (const { text, reason, guard } of found) {
    const hint =
      guard && !from ? ' If it belongs to a task, name the task, or pass --from <page>.' : ''
    if (reason) say(`tfwc: \`${text}\`: ${reason}${hint}`)
  }
  return shown.length < found.length ? 1 : exitCode(errors, flags)
}

function describe(
  compilation: Compilation,
  { text, target, url, rule, basis = 'inferred' }: Resolution,
  { verbose }: Flags,
): string {
  const page = target && compilation.page(target.source)
  if (!target || !page) return `${text} → ${url}\n`
  const citations = referrersOf(compilation, target)
  const successors = successorsOf(compilation, page).get(target.anchor ?? '')
  return [
    `${target.source}${target.line ? `:${target.line}` : ''}${verbose ? ` (${rule}, ${basis})` : ''}`,
    ...(successors
      ? [describeSuccessors(successors, ({ name, source }) => `${name} (${source})`)]
      : []),
    '',
    compilation.excerpt(page, target.anchor)?.text,
    '',
    citations.length > 0 ? `Cited by (${citations.length}):` : 'Nothing cites it.',
    ...citations.map(
      ({ source, line, before, text: written, after }) =>
        `  ${source}:${line}  ${before}${written}${after}`,
    ),
    '',
  ].join('\n')
}

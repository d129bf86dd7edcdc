import { relative } from 'node:path'
import type { Compilation, Compiler, Resolution } from 'tfw-compiler'
import { isCompiled, possibleCiters, signOf } from 'tfw-compiler/internal'

import { Failure } from '../failure.ts'
import { inert, say } from '../terminal.ts'
import { current, exitCode, type Flags, findPage, open, report } from './shared.ts'

export async function show(
  citation: string,
  folder: string,
  flags: Flags & { readonly from?: string },
): Promise<number> {
  const compilation = await compileFor(await open(folder, flags), citation, flags.from)
  const errors = current(compilation).filter(({ fatal }) => fatal)
  report(compilation, errors)
  if (!isCompiled(compilation)) return 1
  const from = flags.from === undefined ? undefined : findPage(compilation, flags.from)
  const found = compilation.resolve(citation, from)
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

/** Only the pages that can mention what the citation means. */
async function compileFor(
  compiler: Compiler,
  citation: string,
  from: string | undefined,
): Promise<Compilation> {
  const { project } = compiler
  const sources =
    from === undefined
      ? []
      : [from, relative(project.root, from)].map((path) => path.replaceAll('\\', '/'))
  const first = await compiler.compilePart({ sources })
  const [page] = first.pages
  if (!isCompiled(first)) return first
  // The page may be named by its URL or its file name, which takes all the pages to tell.
  if (from !== undefined && !page) return compiler.compile()
  const targets = first.resolve(citation, page).flatMap(({ target }) => target ?? [])
  const citers = possibleCiters(project, targets)
  if (!citers) return compiler.compile()
  return compiler.compilePart({
    sources: [...sources, ...citers],
    onlyWith: signOf(project, targets),
  })
}

function describe(
  compilation: Compilation,
  { text, target, url, rule }: Resolution,
  { verbose }: Flags,
): string {
  const page = target && compilation.page(target.source)
  if (!target || !page) return `${text} → ${url}\n`
  const citations = compilation.citedBy(target)
  return [
    `${target.source}${target.line ? `:${target.line}` : ''}${verbose ? ` (${rule})` : ''}`,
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

import type { Page } from 'tfw-compiler'
import { type Edit, planRename, writeRename } from 'tfw-compiler/authoring'
import { Failure } from '../failure.ts'
import { counted, inert, say } from '../terminal.ts'
import { current, type Flags, findPage, open, report } from './shared.ts'

interface RenameFlags extends Flags {
  readonly from?: string
  readonly write?: boolean
}

export async function rename(
  citation: string,
  id: string,
  folder: string,
  flags: RenameFlags,
): Promise<number> {
  const compiler = await open(folder, flags, { plugins: false })
  const compilation = await compiler.compile()
  // A page that could not be read may hold a citation that would be left behind.
  const unread = ['unreadable-file', 'limit-exceeded', 'page-failed']
  const errors = current(compilation).filter(
    ({ fatal, ruleId = '' }) =>
      fatal && (compilation.pages.length === 0 || unread.includes(ruleId)),
  )
  report(compilation, errors)
  if (errors.length > 0) return 1

  const from = flags.from === undefined ? undefined : findPage(compilation, flags.from)
  const [found, second] = compilation.resolve(citation, from)
  if (!found || second)
    throw new Failure(
      `\`${citation}\` is not one citation. Write one such as \`D24\` or \`RES APP-3 D2\`.`,
    )
  if (!found.target || found.reason) {
    const hint =
      found.guard && !from ? ' If it belongs to a task, name the task, or pass --from <page>.' : ''
    throw new Failure(
      `\`${found.text}\`: ${found.reason ?? 'It leads outside the project.'}${hint}`,
    )
  }
  const plan = planRename(compiler, found.target, id)
  if (plan.kind === 'refused') throw new Failure(plan.reason)

  const lines = plan.files.flatMap(({ page, edits }) => describe(page, edits))
  process.stdout.write(inert(`${lines.join('\n')}\n`))
  const fault = flags.write && writeRename(plan.files)
  if (fault) throw new Failure(fault)
  const count = `${counted(lines.length, 'edit')} in ${counted(plan.files.length, 'file')}`
  const ending = flags.write ? `Made ${count}.` : `${count}. Pass --write to make them.`
  say([...plan.notes, ending].join('\n'))
  return 0
}

function describe({ source, text }: Page, edits: readonly Edit[]): string[] {
  const lines = text.split('\n')
  return edits.map(
    ({ line, column, endColumn, text: next }) =>
      `${source}:${line}:${column}  ${lines[line - 1]?.slice(column - 1, endColumn - 1)} → ${next}`,
  )
}

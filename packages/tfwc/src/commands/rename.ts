import type { Compilation, Target } from 'tfw-compiler'
import { planRename, writeEdits } from 'tfw-compiler/authoring'
import { unfinishedWrite } from 'tfw-compiler/internal/authoring'
import { Failure } from '../failure.ts'
import { counted, inert, say } from '../terminal.ts'
import { current, type Flags, findPage, openInSilence, report } from './shared.ts'
import { describeEdits, recover, uninterrupted } from './writing.ts'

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
  const compiler = await openInSilence(folder, flags, { plugins: false })
  const title = titleOf(citation, id, flags)
  if (flags.write && recover(compiler, title)) return 0
  const unfinished = unfinishedWrite(compiler.project)
  if (unfinished) throw new Failure(unfinished)

  for (let tries = 1; ; tries++) {
    const compilation = await compiler.compile()
    if (!isAllRead(compilation)) return 1
    const plan = planRename(compiler, targetOf(compilation, citation, flags), id)
    if (plan.kind === 'refused') throw new Failure(plan.reason)
    // A file that was saved meanwhile may have a new citation.
    if (flags.write && compiler.refresh() && tries < 3) continue

    const lines = plan.files.flatMap(describeEdits)
    process.stdout.write(inert(`${lines.join('\n')}\n`))
    const count = `${counted(lines.length, 'edit')} in ${counted(plan.files.length, 'file')}`
    const ending = flags.write ? `Made ${count}.` : `${count}. Pass --write to make them.`
    const namesakes = flags.verbose
      ? plan.namesakes.map((place) => `${place} seems to mean something else.`)
      : []
    // Before the write, or a kill at its very end would lose them.
    for (const note of [...plan.notes, ...namesakes]) say(note)
    uninterrupted(() => {
      const fault = flags.write && writeEdits(plan.files, title)
      if (fault) throw new Failure(fault)
      say(ending)
    })
    return 0
  }
}

function titleOf(citation: string, id: string, { from, all, history }: RenameFlags): string {
  const words = [citation, id, from && ['--from', from], all && '--all', history && '--history']
  const quoted = words.flat().flatMap((word) => (word ? word.replace(/.* .*/, '"$&"') : []))
  return `tfwc rename ${quoted.join(' ')} --write`
}

/** A page that could not be read may hold a citation that would be left behind. */
function isAllRead(compilation: Compilation): boolean {
  const unread = ['unreadable-file', 'limit-exceeded', 'page-failed']
  const errors = current(compilation).filter(
    ({ fatal, ruleId = '' }) =>
      fatal && (compilation.pages.length === 0 || unread.includes(ruleId)),
  )
  report(compilation, errors)
  return errors.length === 0
}

function targetOf(compilation: Compilation, citation: string, flags: RenameFlags): Target {
  const from = flags.from === undefined ? undefined : findPage(compilation, flags.from)
  const all = compilation.resolve(citation, from)
  // A debt's id is read apart from a page's name before it: `TECH_DEBT.md TD-2`.
  const named = all.length === 2 && all[0]?.target?.line === undefined ? all.shift() : undefined
  const [found, second] = all
  if (!found || second)
    throw new Failure(
      `\`${citation}\` is ${found ? 'more than one citation' : 'no citation'}. Write one such as \`D24\` or \`RES APP-3 D2\`.`,
    )
  const unsure = [named ?? [], found].flat().find(({ target, reason }) => !target || reason)
  if (unsure || !found.target) {
    const { text, guard, reason = 'It leads outside the project.' } = unsure ?? found
    const hint =
      guard && !from ? ' If it belongs to a task, name the task, or pass --from <page>.' : ''
    throw new Failure(`\`${text}\`: ${reason}${hint}`)
  }
  const { source, line } = found.target
  const page = named?.target && compilation.page(named.target.source)
  if (page && page.source !== source && !page.text.includes(found.text))
    throw new Failure(
      `\`${found.text}\` is not in ${page.source}, but at ${source}:${line ?? 1}. To rename that, give the id alone.`,
    )
  return found.target
}

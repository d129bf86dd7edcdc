// Renaming an id. The edits are tried on the whole project before they are offered.
import { idKey, idPattern, isDebt } from 'remark-tfw-refs/internal'
import { tasksOf } from 'tfw-project'
import { groupBy, isMarkdown, joinPath, taskKey, uniqueBy } from 'tfw-project/internal'
import type { Compiler } from '../compiler.ts'
import type { Citation, Target } from '../graph.ts'
import { type Definition, detailsOf, type Page } from '../page.ts'
import { resolverFor } from '../resolve-text.ts'
import { type Edit, edited, lineIn, type Span } from './edit.ts'
import { citationEdit, definitionEdit, linkEdits } from './id-edits.ts'
import { citationsOf, citationsTo, sourcesOf } from './references.ts'

interface Refusal {
  readonly kind: 'refused'
  readonly reason: string
}

export type Rename =
  | {
      readonly kind: 'edits'
      /** Each with its edits in order. The defining page comes first. */
      readonly files: readonly { readonly page: Page; readonly edits: readonly Edit[] }[]
      /** What the author should still look at. */
      readonly notes: readonly string[]
    }
  | Refusal

type Renamable = { readonly kind: 'id'; readonly id: string; readonly span: Span }

const refuse = (reason: string): Refusal => ({ kind: 'refused', reason })
const wholeId = new RegExp(`^${idPattern}$`)

/** The id that a target's line defines and where it is written, or why it can't be renamed. */
export function renamableAt(compiler: Compiler, { source, line }: Target): Renamable | Refusal {
  const page = compiler.page(source)
  const defined = page?.definitions.find((each) => each.line === line)
  if (!page || !defined)
    return refuse('Only an id such as `D24` can be renamed, and not a task, a page or a section.')
  const { project } = detailsOf(page)
  if (tasksOf(project).byKey.has(taskKey(defined.id)) || isOnBoard(compiler, page, defined))
    return refuse(`\`${defined.id}\` is a task, which is named by its folder.`)
  const span = !defined.isNumbered && definitionEdit(page, defined.line, defined.id, '')
  return span
    ? { kind: 'id', id: defined.id, span }
    : refuse(`${source}:${line} is known by its place in a list, so it has no id to rename.`)
}

function isOnBoard({ project }: Compiler, page: Page, { id }: Definition): boolean {
  return resolverFor(project, page)(id)[0]?.rule === 'task-board'
}

/** The edits that give a definition, and all that cites it, a new id. Nothing is written. */
export function planRename(compiler: Compiler, target: Target, next: string): Rename {
  const old = renamableAt(compiler, target)
  if (old.kind === 'refused') return old
  const home = compiler.page(target.source) as Page
  const { id, span } = old
  const fault = faultOf(compiler, home, span.line, id, next)
  if (fault) return refuse(fault)

  const pages = [...new Set([target.source, ...sourcesOf(compiler)])].flatMap(
    (source) => compiler.page(source) ?? [],
  )
  const citing = groupBy(citationsTo(compiler, target), ({ source }) => source)
  const own = { line: span.line, column: span.column, endColumn: span.endColumn, text: next }
  const renamed = trying(compiler, [{ page: home, edits: [own] }], () =>
    compiler.page(target.source),
  )
  if (!renamed?.definitions.some((each) => each.line === span.line && each.id === next))
    return refuse(
      `${target.source}:${span.line} would not define \`${next}\`. Keep the id's family.`,
    )
  const [was, now] = [anchorsOn(home, span.line), anchorsOn(renamed, span.line)]
  const anchors = new Map(was.map((anchor, at) => [anchor, now[at] ?? anchor]))

  const files = pages.flatMap((page) => {
    const edits = [
      ...(page === home ? [own] : []),
      ...(citing.get(page.source ?? '') ?? []).flatMap(
        (citation) => citationEdit(page, citation, id, next) ?? [],
      ),
      ...(page.text.includes('#') ? linkEdits(page, home.output, anchors, id, next) : []),
    ].sort((left, right) => left.line - right.line || left.column - right.column)
    const distinct = uniqueBy(edits, ({ line, column }) => `${line} ${column}`)
    return distinct.length > 0 ? { page, edits: distinct } : []
  })
  // Targets' lines are looked up in the project as it is, so they are taken before the edits.
  const before = pages.map((page) => ({ page, citations: citationsOf(page) }))
  const harm = trying(compiler, files, () =>
    before.flatMap(({ page, citations }) => {
      const after = compiler.page(page.source ?? '') as Page
      return after === page ? [] : harmTo(page, citations, after)
    }),
  )
  if (harm.length > 0) {
    const rest = harm.length > 3 ? [`So would ${harm.length - 3} more.`] : []
    return refuse([`\`${id}\` cannot become \`${next}\`.`, ...harm.slice(0, 3), ...rest].join(' '))
  }
  return {
    kind: 'edits',
    files,
    notes: [...ranges(files), ...leftOut(compiler, pages, target, id)],
  }
}

function faultOf(
  { project }: Compiler,
  home: Page,
  line: number,
  id: string,
  next: string,
): string | undefined {
  if (!wholeId.test(next))
    return `\`${next}\` is not an id. Write capitals and a number, as in \`D24\` or \`TD-59\`.`
  if (next === id) return `That is its id already.`
  const twin = home.definitions.find((each) => each.line !== line && idKey(each.id) === idKey(next))
  const [found] = resolverFor(project, home)(next)
  const isShared = isDebt(next) || found?.rule === 'named-task' || found?.rule === 'task-board'
  const taken = twin ? { source: home.source, line: twin.line } : isShared && found?.target
  if (!taken || (taken.source === home.source && taken.line === line)) return undefined
  return `\`${next}\` is taken, at ${taken.source}:${taken.line ?? 1}. Choose a free id.`
}

function anchorsOn({ definitions, headings }: Page, line: number): string[] {
  return [...definitions, ...headings].flatMap((each) => (each.line === line ? each.anchor : []))
}

export type Files = Extract<Rename, { kind: 'edits' }>['files']

function trying<T>(compiler: Compiler, files: Files, look: () => T): T {
  const kept = files.map(({ page, edits }) => compiler.edit(page.source ?? '', edited(page, edits)))
  try {
    return look()
  } finally {
    for (const [at, { page }] of files.entries()) compiler.edit(page.source ?? '', kept[at])
  }
}

const placeOf = (citation: Citation | undefined): string => {
  const { target, url } = citation ?? {}
  return target ? `${target.source}${target.line ? `:${target.line}` : ''}` : (url ?? 'nothing')
}

/** A rename moves no line, so each line's citations must lead where they did. */
function harmTo(page: Page, before: readonly Citation[], after: Page): string[] {
  const linked = (all: readonly Citation[]) =>
    groupBy(
      all.filter(({ target, url }) => target ?? url),
      ({ line }) => line,
    )
  const [was, now] = [linked(before), linked(citationsOf(after))]
  const moved = [...new Set([...was.keys(), ...now.keys()])].flatMap((line) => {
    const [old = [], fresh = []] = [was.get(line), now.get(line)]
    const length = Math.max(old.length, fresh.length)
    const at = Array.from({ length }).findIndex(
      (_, each) => placeOf(old[each]) !== placeOf(fresh[each]),
    )
    if (at < 0) return []
    const from = fresh.length > old.length ? undefined : old[at]
    const to = fresh.length < old.length ? undefined : fresh[at]
    return `At ${page.source}:${line}, \`${(to ?? from)?.text}\` would lead to ${placeOf(to)} and not to ${placeOf(from)}.`
  })
  const keyOf = ({ line, ruleId }: Page['messages'][number]): string => `${line} ${ruleId}`
  const known = groupBy(page.messages, keyOf)
  const fresh = after.messages.filter(
    (message) => message.fatal !== undefined && !known.get(keyOf(message))?.pop(),
  )
  return moved.length > 0
    ? moved
    : fresh.map(({ line, reason }) => `${page.source}:${line ?? 1} would get a warning: ${reason}`)
}

/** `D1–D5` cites only its ends, but means all between them. */
function ranges(files: Files): string[] {
  return files.flatMap(({ page, edits }) =>
    edits.flatMap(({ line, column, endColumn }) => {
      const text = lineIn(page, line)
      const isEnd =
        /\d(?:[-–—…]|\.\.| – )$/.test(text.slice(0, column - 1)) ||
        /^(?:[-–—…]|\.\.| – )[\p{Lu}-]*\d/u.test(text.slice(endColumn - 1))
      return isEnd
        ? `${page.source}:${line} has it at one end of a range. Check what that covers now.`
        : []
    }),
  )
}

/** Markdown outside the site may be anyone's, so it is named and not changed. */
function leftOut(compiler: Compiler, seen: readonly Page[], target: Target, id: string): string[] {
  const known = new Set(seen.map(({ source }) => source))
  return compiler.project.group.members.flatMap(({ project, folder }) =>
    project.files.flatMap((path) => {
      const source = joinPath(folder, path)
      const mayCite =
        isMarkdown(path) && !known.has(source) && project.document(path)?.text.includes(id)
      const page = mayCite && compiler.page(source)
      const cites = (each: Citation): boolean => placeOf(each) === `${target.source}:${target.line}`
      const found = page && citationsOf(page).find(cites)
      return found ? `${source}:${found.line} is not published, and still says \`${id}\`.` : []
    }),
  )
}

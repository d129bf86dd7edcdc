// What may be meant by the start of a citation.
import { isPublished } from 'remark-preset-tfw/internal'
import { knowledgeOf } from 'remark-tfw-refs/internal'
import { type Project, type TaskFile, tasksOf } from 'tfw-project'
import { nameOf } from 'tfw-project/paths'
import { ownerOf } from 'tfw-project/site'
import { artifactTypes } from 'tfw-project/tfw'
import type { Compiler } from '../compiler.ts'
import { fromRoot } from '../graph.ts'
import { type Page, projectOf } from '../page.ts'
import { type Resolution, resolverFor } from '../resolve-text.ts'
import { shortestBy } from './cite.ts'
import { type Edit, lineIn } from './edit.ts'
import { nextId } from './next-id.ts'
import { idsIn, type Named, namedPage, namedTask, sectionsIn } from './symbols.ts'

export interface Completion {
  readonly kind: Named['kind'] | 'new'
  /** It may replace more than the last word, where the citation needs its words in another order. */
  readonly edit: Edit
  /** What the replaced text would go on to, for an editor that narrows the list as one types. */
  readonly typed: string
  /** The start of what it says, and where it stands. */
  readonly text: string
  readonly source: string
}

/** The first 40 that fit what stands before a place in a page, the nearest first. */
export function completionsAt(
  compiler: Compiler,
  page: Page,
  line: number,
  column: number,
): Completion[] {
  const head = lineIn(page, line).slice(0, column - 1)
  const word = /(?:§ ?)?[\p{L}\p{N}_./-]*$/u.exec(head.slice(-80))?.[0] ?? ''
  const start = head.length - word.length
  const at = (from: number, text: string): Edit => ({
    line,
    column: from + 1,
    endColumn: column,
    text,
  })
  const fresh = /^[\s>]*\|[\s*`]*$/.test(head.slice(0, start)) && nextId(page, line)
  const completions: Completion[] =
    fresh && fits(fresh, word)
      ? [{ kind: 'new', edit: at(start, fresh), typed: fresh, text: '', source: page.source ?? '' }]
      : []

  const resolve = resolverFor(compiler.project, page)
  // Names don't carry over from another cell or sentence.
  const before = head.slice(Math.max(0, start - 120), start).replace(/^.*(?:\||[.!?] )/, '')
  const project = projectOf(page)
  const { path = '' } = page
  const groups = [
    ...afterName(compiler, page, before, resolve(before).at(-1)),
    { lead: '', all: inScope(project, path, word) },
  ]

  const seen = new Set<string>()
  for (const { lead: written, all } of groups) {
    for (const { kind, name, target, text } of all) {
      if (completions.length >= 40) return completions
      const key = `${target.source}#${target.anchor}`
      if (!fits(name, word) || seen.has(key) || !isPublished(target.source, project)) continue
      seen.add(key)
      const source = fromRoot(project, target.source)
      // The name that was typed stays, wherever the spot alone says enough after it.
      const found = written && target.anchor ? resolve(before + name).at(-1) : undefined
      const goesOn =
        found?.target?.source === source && found.target.line === target.line && !found.reason
      if (!goesOn && /[`*]/.test(written)) continue
      const replaced = goesOn ? '' : written
      const kept = before.slice(0, before.length - replaced.length)
      const citation =
        kind === 'task' || goesOn
          ? name
          : shortestBy(compiler.project, resolve, { ...target, source }, kept)
      const edit = citation && at(start - replaced.length, citation)
      if (edit) completions.push({ kind, edit, typed: replaced + name, text: text(), source })
    }
    if (written && completions.length > 0) break
  }
  return completions
}

interface Group {
  /** The name that stands before the word, as it is written. */
  readonly lead: string
  readonly all: Iterable<Named>
}

/** `last` is the last citation in the text before the word. */
function afterName(
  compiler: Compiler,
  page: Page,
  before: string,
  last: Resolution | undefined,
): Group[] {
  const project = projectOf(page)
  const { path = '' } = page
  const lead = last ? before.slice(before.lastIndexOf(last.text)) : ''
  if (last?.target && /^[`*]* $/.test(lead.slice(last.text.length))) {
    const owner = ownerOf(compiler.project, last.target.source)
    const isPage = owner.project === project && !last.target.anchor
    return isPage ? [{ lead, all: within(project, owner.path, last.text) }] : []
  }
  const type = artifactTypes.find((each) => ` ${before}`.endsWith(` ${each} `))
  return type ? [{ lead: `${type} `, all: ofType(project, path, type) }] : []
}

const fits = (name: string, word: string): boolean =>
  name.toLowerCase().startsWith(word.replace(' ', '').toLowerCase())

const labelOf = ({ type = '', iteration = 1 }: TaskFile): string =>
  iteration > 1 ? type + iteration : type

function* artifactsIn(project: Project, files: readonly TaskFile[]): Generator<Named> {
  for (const file of files) if (file.type) yield namedPage(project, file.source, labelOf(file))
}

/** After a task's id come its artifacts and all its ids; after a page's name, that page's spots. */
function* within(project: Project, path: string, name: string): Generator<Named> {
  const { task, file } = tasksOf(project).bySource.get(path) ?? {}
  const isTask = task && name.replace(/(?:\/| \S+ )\w{1,2}$/, '') === task.id
  const artifacts = (isTask ? task.files : []).filter(
    ({ type, phase }) => type && (name === task?.id || phase === file?.phase),
  )
  yield* artifactsIn(project, artifacts)
  yield* sectionsIn(project, path)
  for (const { source } of isTask ? artifacts : [{ source: path }]) yield* idsIn(project, source)
}

/** After `RF` come the spots of the task's own, that of this phase first, and then other tasks' RFs. */
function* ofType(project: Project, path: string, wanted: string): Generator<Named> {
  const { task, file } = tasksOf(project).bySource.get(path) ?? {}
  const own = (task?.files ?? []).filter(({ type }) => type === wanted)
  const near = own.filter(({ phase }) => phase === file?.phase)
  for (const { source } of near.length > 0 ? near : own) {
    yield* sectionsIn(project, source)
    yield* idsIn(project, source)
  }
  for (const { id, files } of tasksOf(project).all.toReversed())
    for (const { type, source, phase } of files)
      if (type === wanted) yield namedPage(project, source, phase ? `${id}/${phase}` : id)
}

function* inScope(project: Project, path: string, word: string): Generator<Named> {
  if (word.startsWith('§')) return yield* sectionsIn(project, path)
  // An id starts with a capital, so a word of the prose gets none.
  const mayBeId = !/^\p{Ll}+$/u.test(word)
  const { all, bySource } = tasksOf(project)
  const { index, topics, registries, records, named } = knowledgeOf(project)
  const own = bySource.get(path)?.task
  if (mayBeId) {
    if (own) yield* artifactsIn(project, own.files)
    const artifacts = (own?.files ?? []).flatMap(({ type, source }) => (type ? source : []))
    for (const source of [path, ...artifacts]) yield* idsIn(project, source)
    for (const task of all.toReversed()) if (fits(task.id, word)) yield* namedTask(project, task)
    for (const source of [index ?? [], registries, topics].flat()) yield* idsIn(project, source)
    for (const { id, source } of records.values()) yield namedPage(project, source, id)
  }
  for (const source of named.values()) yield namedPage(project, source, nameOf(source))
}

// What can be cited, read from the pages' symbol tables. No page is compiled for it.
import { canCompile } from 'remark-preset-tfw/internal'
import { spellId } from 'remark-tfw-refs/ids'
import { definitionsIn, sectionName, summaryOf } from 'remark-tfw-refs/internal'
import { manifestOf } from 'tfw-manifest'
import { type Document, type Project, summarizeTask, type Task, tasksOf } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { outlineOf } from 'tfw-project/markdown'
import { joinPath } from 'tfw-project/paths'
import { artifact, followsTfw, taskKey } from 'tfw-project/tfw'
import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'

export interface Named {
  readonly kind: 'task' | 'page' | 'section' | 'id'
  /** `APP-3`, `§2`, `D24`. */
  readonly name: string
  readonly target: Target
  /** The start of what it says. */
  text(): string
}

const definedIn = weakMemoize((document: Document) =>
  definitionsIn(document).filter(({ isNumbered }) => !isNumbered),
)

/** Targets are from the project's own root. */
export function idsIn(project: Project, source: string): Named[] {
  const document = project.document(source)
  const { byKey } = tasksOf(project)
  // A row about a task is reached through the task.
  const own = (document ? definedIn(document) : []).filter(({ id }) => !byKey.has(taskKey(id)))
  return own.map(({ id, anchor, line }) => ({
    kind: 'id',
    name: spellId(id),
    target: { source, anchor, line },
    text: () => summaryOf(project, { source, anchor }) ?? '',
  }))
}

export function sectionsIn(project: Project, source: string): Named[] {
  const document = project.document(source)
  const headings = document ? outlineOf(document).headings : []
  return headings
    .filter(({ depth }) => depth > 1)
    .map(({ text, anchor, line }) => ({
      kind: 'section',
      name: sectionName(text),
      target: { source, anchor, line },
      text: () => text,
    }))
}

export function namedPage(project: Project, source: string, name: string): Named {
  return {
    kind: 'page',
    name,
    target: { source },
    text: () => summaryOf(project, { source }) ?? '',
  }
}

export function namedTask(project: Project, task: Task): Named[] {
  const files = task.files.filter(({ source }) => manifestOf(project).pages.has(source))
  const file = files.find(({ type }) => type === artifact.plan) ?? files[0]
  const text = (): string => summarizeTask(project, task).title ?? ''
  return file ? [{ kind: 'task', name: task.id, target: { source: file.source }, text }] : []
}

/** Every task, and every id that a published page defines. */
export function symbolsIn({ project: first }: Compiler): Named[] {
  return (canCompile(first) ? first.group.members : []).flatMap(({ project, folder }) => {
    const tasks = tasksOf(project).all.flatMap((task) => namedTask(project, task))

    const sources = followsTfw(project) ? [...manifestOf(project).pages.keys()] : []
    const ids = sources.flatMap((source) => idsIn(project, source))
    return [...tasks, ...ids].map((each) => ({
      ...each,
      target: { ...each.target, source: joinPath(folder, each.target.source) },
    }))
  })
}

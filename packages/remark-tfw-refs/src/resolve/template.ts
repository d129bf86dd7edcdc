// A project that adapts its templates speaks of them in the same words as of its artifacts.
import type { Document, Project, Task } from 'tfw-project'
import { isMarkdown, memoFor, nameOf, onceFor } from 'tfw-project/internal'
import type { Mention } from '../scan/mention.ts'
import { isLater } from './nearness.ts'
import type { Scope } from './scope.ts'
import { findSpot } from './spot.ts'
import { pathsIn } from './wording.ts'

const templatesOf = memoFor((project: Project) =>
  project.listing.files.filter((path) => /^\.tfw\/templates\//i.test(path) && isMarkdown(path)),
)

/** The one template that a file's name or path fits. */
export function templateNamed(scope: Scope, written: string): string | undefined {
  const [only, second] = templatesOf(scope.project).filter((path) =>
    `/${path}`.endsWith(`/${written}`),
  )
  return second ? undefined : only
}

/** Whether a task's plan or spec names the template by its path. */
function worksOn(scope: Scope, task: Task, template: string): boolean {
  return task.files.some(({ type, source }) => {
    const document = type === 'HL' || type === 'TS' ? scope.read(source) : undefined
    return document && pathsIn(document, nameOf(template)).some((path) => /templates\//i.test(path))
  })
}

const beforeSection =
  /\b([A-Z]{2,6})((?:\.md| templates?| шаблон)[^\n§]{0,60}| )§ ?(\d{1,2}(?:\.\d{1,2})?)/g

/** The sections that a page speaks of as a template's: `HL.md §3`, or `HL §3` in the HL itself. */
const templateSectionsIn = onceFor(({ path, text }: Document) => {
  const ownType = /^[A-Z]+/.exec(nameOf(path))?.[0]
  const spoken = [...text.matchAll(beforeSection)].filter(
    ([, type, between]) => between !== ' ' || type === ownType,
  )
  return new Set(spoken.map(([, type, , number]) => `${type} ${number}`))
})

/**
 * Whether `HL §7.2`, with no task or phase named, may be the section of every HL and not of this
 * task's. `isFound` says that the task's own artifact has such a section.
 */
export function meansTemplate(scope: Scope, mention: Mention, isFound: boolean): boolean {
  const { type, section } = mention
  const { task, file: from } = scope
  const isPlain = !(mention.task ?? mention.phase ?? mention.iteration ?? mention.isMaster)
  if (!task || !section || mention.id || !isPlain) return false
  const template = templateNamed(scope, `${type}.md`)
  if (!template || !worksOn(scope, task, template)) return false
  if (!isFound) {
    const document = scope.read(template)
    return Boolean(document && findSpot(document, { section }))
  }
  // It can't mean an artifact that was yet to be written.
  if (isLater(type, from?.type)) return true
  // Plans and research are about the change, while later pages also check the task's own work.
  const isPlanning = from?.iteration !== undefined || isLater('ONB', from?.type)
  const peers = isPlanning ? task.files.filter(({ phase }) => !phase || phase === from?.phase) : []
  return [scope.source, ...peers.map(({ source }) => source)].some((source) => {
    const document = scope.read(source)
    return document && templateSectionsIn(document).has(`${type} ${section}`)
  })
}

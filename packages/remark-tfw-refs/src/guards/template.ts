// A project that adapts its templates speaks of them in the same words as of its artifacts.
import type { Document, Task } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { words } from 'tfw-project/internal/languages'
import { artifact, tfwPath } from 'tfw-project/internal/tfw'
import { nameOf } from 'tfw-project/paths'
import { pathsIn } from '../definitions/wording.ts'
import type { Mention } from '../scan/mention.ts'
import { templateNamed } from '../scope/file-name.ts'
import { isLater } from '../scope/ranks.ts'
import type { Scope } from '../scope/scope.ts'
import { findSpot } from '../scope/spot.ts'

/** Whether a task's plan or spec names the template by its path. */
function worksOn(scope: Scope, task: Task, template: string): boolean {
  return task.files.some(({ type, source }) => {
    const document =
      type === artifact.plan || type === artifact.spec ? scope.read(source) : undefined
    return (
      document &&
      pathsIn(document, nameOf(template)).some((path) =>
        path.toLowerCase().includes(`${nameOf(tfwPath.templates)}/`),
      )
    )
  })
}

/** Whether a task's plan or spec names any of the framework's files. */
export function worksOnFramework(scope: Scope): boolean {
  return (scope.task?.files ?? []).some(
    ({ type, source }) =>
      (type === artifact.plan || type === artifact.spec) &&
      scope.read(source)?.text.includes(`${tfwPath.framework}/`),
  )
}

const beforeSection = new RegExp(
  String.raw`\b([A-Z]{2,6})((?:\.md| ${words('template')})[^\n§]{0,60}| )§ ?(\d{1,2}(?:\.\d{1,2})?)`,
  'g',
)

/** The sections that a page speaks of as a template's: `HL.md §3`, or `HL §3` in the HL itself. */
const templateSectionsIn = weakMemoize(({ path, text }: Document) => {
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
  const { type } = mention.page
  const section = mention.spot?.section
  const { task, file: from } = scope
  const isPlain = !(
    mention.page.task ??
    mention.page.phase ??
    mention.page.iteration ??
    mention.page.isMaster
  )
  if (!task || !section || mention.spot?.id || !isPlain) return false
  const template = templateNamed(scope, `${type}.md`)
  if (!template || !worksOn(scope, task, template)) return false
  if (!isFound) {
    const document = scope.read(template)
    return Boolean(document && findSpot(document, { kind: 'section', section }))
  }
  // It can't mean an artifact that was yet to be written.
  if (isLater(type, from?.type)) return true
  // Plans and research are about the change, while later pages also check the task's own work.
  const isPlanning = from?.iteration !== undefined || isLater(artifact.onboarding, from?.type)
  const peers = isPlanning ? task.files.filter(({ phase }) => !phase || phase === from?.phase) : []
  return [scope.source, ...peers.map(({ source }) => source)].some((source) => {
    const document = scope.read(source)
    return document && templateSectionsIn(document).has(`${type} ${section}`)
  })
}

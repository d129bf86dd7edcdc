// A project that adapts its templates speaks of them in the same words as of its artifacts.
import type { Document } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { textReader } from 'tfw-project/markdown'
import { nameOf } from 'tfw-project/paths'
import { memoize } from 'tfw-project/stage'
import { artifact, ownsFramework, tfwPath } from 'tfw-project/tfw'
import { words } from 'tfw-project/words'
import { holds, pathsIn } from '../../definitions/wording.ts'
import { anyOf } from '../../scan/form.ts'
import type { Mention } from '../../scan/mention.ts'
import { type Passage, sight } from '../../scan/passage.ts'
import type { Link } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { wordedSectionsOf } from '../../scope/sections.ts'
import { templateNamed } from '../file-name.ts'
import { isLater } from '../ranks.ts'

const isOwned = memoize(ownsFramework)

/** The plans and specs of the page's task. */
export const plansOf = weakMemoize((scope: Scope): Document[] =>
  (scope.task?.files ?? []).flatMap(({ type, source }) =>
    type === artifact.plan || type === artifact.spec ? (scope.read(source) ?? []) : [],
  ),
)

const affectedRow = new RegExp(
  String.raw`^(?:\| *\W{0,3}|#.{0,80})(?:${anyOf([`${tfwPath.framework}/`, tfwPath.knowledgeIndex])})`,
  'm',
)
const affectsFramework = textReader('affectsFramework', ({ text }) => affectedRow.test(text))

/** Whether the project edits TFW itself, or the page's task has a row or a heading for one of its pages. */
export const speaksOfFramework = weakMemoize(
  (scope: Scope): boolean => isOwned(scope.project) || plansOf(scope).some(affectsFramework),
)

/** Whether a task's plan or spec names any of the framework's files. */
export const worksOnFramework = weakMemoize((scope: Scope): boolean =>
  plansOf(scope).some((plan) => holds(plan, `${tfwPath.framework}/`)),
)

const inTemplates = (path: string): boolean =>
  path.toLowerCase().includes(`${nameOf(tfwPath.templates)}/`)

/** Whether a task's plan or spec names the template of that type by its path. */
function worksOn(scope: Scope, type: string): boolean {
  return plansOf(scope).some((document) => pathsIn(document, `${type}.md`).some(inTemplates))
}

const templateNext = new RegExp(String.raw`^ ${words('template', 'instructions')}(?!\p{L})`, 'u')
const templateWord = new RegExp(String.raw`(?<!\p{L})${words('template')}(?!\p{L})`, 'u')
const everyType = new RegExp(String.raw`(?<!\p{L})${words('every')} (\p{Lu}+) \p{Ll}`, 'gu')

/** Whether the words around a section say that it is that of every artifact of a type. */
export function isBesideTemplate(
  scope: Scope,
  passage: Passage,
  { kind, spot, start, end }: Mention,
  type: string | undefined,
): boolean {
  const { text, entry = [passage], place, above } = passage
  if (!type) return false
  if (templateNext.test(text.slice(end, end + 40))) return true
  if (spot?.kind !== 'section' && spot?.kind !== 'words') return false
  const before = text.slice(Math.max(0, start - 200), start)
  if (kind === 'section' && templateWord.test(before)) return true
  const isTemplate = ({ page }: Mention): boolean =>
    page.file !== undefined &&
    nameOf(page.file) === `${type}.md` &&
    (page.isTemplate || inTemplates(page.file))
  const around = [...entry.slice(Math.max(0, place - sight), place + sight), ...above]
  return (
    around.some(({ atoms }) => atoms.slice(0, sight).some(isTemplate)) ||
    (worksOn(scope, type) && [...before.matchAll(everyType)].some(([, each]) => each === type))
  )
}

const beforeSection = new RegExp(
  String.raw`\b([A-Z]{2,6})((?:\.md| ${words('template')})[^\n§]{0,60}| )§ ?(\d{1,2}(?:\.\d{1,2})?)`,
  'g',
)

/** The sections that a page speaks of as a template's: `HL.md §3`, or `HL §3` in the HL itself. */
const templateSectionsIn = textReader('templateSections', ({ path, text }) => {
  const ownType = /^[A-Z]+/.exec(nameOf(path))?.[0]
  const spoken = [...text.matchAll(beforeSection)].filter(
    ([, type, between]) => between !== ' ' || type === ownType,
  )
  return new Set(spoken.map(([, type, , number]) => `${type} ${number}`))
})

/**
 * Whether `HL §7.2`, with no task or phase named, may be the section of every HL and not of this
 * task's.
 */
export function meansTemplate(scope: Scope, mention: Mention, link: Link): boolean {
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
  if (!type || !template || !worksOn(scope, type)) return false
  const blank = scope.read(template)
  const isInBlank = blank && wordedSectionsOf(blank).byNumber.has(section)
  const own = scope.read(link.source)
  if (isInBlank && own && !wordedSectionsOf(own).byNumber.has(section)) return true
  if (!link.anchor) return false
  // It can't mean an artifact that was yet to be written.
  if (isLater(type, from?.type)) return true
  // Plans and research are about the change, while later pages check the task's own TS and RF.
  const isPlanning = from?.iteration !== undefined || isLater(artifact.onboarding, from?.type)
  const isOfChange = isPlanning || type === artifact.plan
  const peers = isOfChange ? task.files.filter(({ phase }) => !phase || phase === from?.phase) : []
  return [scope.source, ...peers.map(({ source }) => source)].some((source) => {
    const document = scope.read(source)
    return document && templateSectionsIn(document).has(`${type} ${section}`)
  })
}

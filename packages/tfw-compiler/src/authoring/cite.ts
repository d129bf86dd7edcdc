// From a target to its citation. Spellings are only proposed here: the resolver says which hold.

import { spellId } from 'remark-tfw-refs/ids'
import { definitionsIn, lineOfTarget, sectionName } from 'remark-tfw-refs/internal'
import { type Project, tasksOf } from 'tfw-project'
import { outlineOf } from 'tfw-project/markdown'
import { nameOf, stemOf } from 'tfw-project/paths'
import { ownerOf } from 'tfw-project/site'
import { artifact, stageIn } from 'tfw-project/tfw'
import type { Compiler } from '../compiler.ts'
import type { Target } from '../graph.ts'
import type { Page } from '../page.ts'
import { type Resolution, resolverFor } from '../resolve-text.ts'

/** The shortest text that leads from a page to the target with no warning, if any does. */
export function shortestCitation(
  { project }: Compiler,
  target: Target,
  from?: Page,
): string | undefined {
  return shortestBy(project, resolverFor(project, from), target)
}

/** `before` is the text that it will follow, which may lend it a name. */
export function shortestBy(
  first: Project,
  resolve: (text: string) => Resolution[],
  target: Target,
  before = '',
): string | undefined {
  const { project, path } = ownerOf(first, target.source)
  const line = lineOfTarget(first, target)
  const spots = spotNames(project, path, target.anchor)
  const names = pageNames(project, path, /^[^§]/.test(spots[0] ?? ''))
  const spellings = ['', ...names]
    .flatMap((name) => spots.map((spot) => `${name} ${spot}`.trim()))
    .filter(Boolean)
    .sort((left, right) => left.length - right.length)
  const files = target.anchor ? names.filter((name) => name.endsWith(nameOf(path))) : []
  const exact = files.map((name) => `${name}#${target.anchor}`)
  return [...spellings, ...exact].find((text) => {
    const found = resolve(before + text).at(-1)
    return (
      found?.target?.source === target.source &&
      found.target.line === line &&
      !found.reason &&
      // A bare section of another page would be lost when this one gets that number.
      (!text.startsWith('§') || found.rule === 'own-page') &&
      // Words of it that the resolver passed over would only mislead.
      found.text.endsWith(text)
    )
  })
}

function spotNames(project: Project, path: string, anchor: string | undefined): string[] {
  const document = project.document(path)
  if (!document || anchor === undefined) return ['']
  const { headings } = outlineOf(document)
  const heading = headings.find((each) => each.anchor === anchor)
  const defined = definitionsIn(document).find(
    (each) => each.anchor === anchor || each.line === heading?.line,
  )
  const names = heading ? [sectionName(heading.text), `§${heading.text}`] : []
  if (!defined) return names
  const above = headings.findLast(({ line, text }) => line < defined.line && /^\d/.test(text))
  const inSection = above ? [sectionName(above.text)] : []
  const ids = defined.isNumbered ? [] : [spellId(defined.id)]
  const number = `#${/\d+$/.exec(defined.id)?.[0]}`
  const placed = inSection.map((section) => `${section} ${ids[0] ?? number}`)
  return [...ids, ...names, ...placed]
}

function pageNames(project: Project, path: string, isForId: boolean): string[] {
  const parts = path.split('/')
  const files = parts.map((_, at) => parts.slice(at).join('/'))
  const place = tasksOf(project).bySource.get(path)
  if (!place) return [stemOf(path), nameOf(path).split('__')[0] ?? '', ...files]

  const { task, file } = place
  const { phase, iteration, revision } = file
  const tasks = [task.id, ...(phase ? [`${task.id}/${phase}`] : [])]
  const stage = stageIn(path)?.name.replace(/^./, (first) => first.toUpperCase())
  const kinds = file.type
    ? [file.type, ...(iteration ? [file.type + iteration] : [])]
    : stage
      ? [stage, ...(iteration ? [`iter${iteration} ${stage}`] : [])]
      : []
  const names = kinds.flatMap((kind) => [
    kind,
    ...(phase ? [`Phase ${phase} ${kind}`] : []),
    ...tasks.map((each) => (file.type ? `${kind} ${each}` : `${each} ${kind}`)),
  ])
  const revised = revision > 0 ? names.map((name) => `${name} rev${revision - 1}`) : []
  // A task alone stands for another artifact only until it has a plan.
  const alone = isForId || file.type === artifact.plan ? tasks : []
  return [...alone, ...names, ...revised, ...files]
}

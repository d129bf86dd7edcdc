// Citations that name a file, and perhaps a spot in it.

import { tasksOf } from 'tfw-project'
import { looseKey } from 'tfw-project/internal/files'
import { tfwPath } from 'tfw-project/internal/tfw'
import type { Mention } from '../scan/mention.ts'
import { filesNamed, type Namesakes, templateNamed } from '../scope/file-name.ts'
import { leave, listOf, type Outcome } from '../scope/outcome.ts'
import type { Scope } from '../scope/scope.ts'
import { findRenumbered, findSpot, missingSpot } from '../scope/spot.ts'

/** Nothing where no page has that name. */
export function resolveFile(scope: Scope, mention: Mention): Outcome | undefined {
  const { page, spot } = mention
  const { file = '', isStem } = page
  const template = page.isTemplate && templateNamed(scope, file)
  const { all, shared, near }: Namesakes = template
    ? { all: [template], shared: [template], near: () => [] }
    : filesNamed(scope, file, isStem)
  if (all.length === 0) return undefined
  if (all.length > 1 && !spot && !isOwnName(file))
    return leave('several-files', `it may be any of ${all.length} files`)
  const spotIn = (source: string) => {
    const document = spot ? scope.read(source) : undefined
    return document && findSpot(document, spot)
  }
  const nearest = (): readonly string[] => {
    for (const group of near()) {
      const fitting = spot ? group.filter(spotIn) : group
      if (fitting.length > 0) return fitting
    }
    return spot && shared.length === 1 ? shared.filter(spotIn) : all
  }
  const [source, second] = all.length === 1 ? all : nearest()
  if (!source || second) return leave('several-files', `it may be ${listOf(all)}`)
  if (!scope.includes(source)) return leave('unpublished-file', 'that file is not published')
  // Unlike a task's artifacts, the project's pages go on changing after they are cited.
  const document =
    spot?.section && !tasksOf(scope.project).bySource.has(source) && scope.read(source)
  const landing = document ? findRenumbered(document, spot) : spotIn(source)
  if (!landing && (mention.inherited || isStem)) return leave('no-spot', `\`${source}\` lacks it`)
  const lacking = !landing && spot && scope.read(source)
  const warning = lacking ? { ...missingSpot(lacking, spot), isNote: true } : undefined
  return { kind: 'link', source, rule: 'named-file', ...landing, warning }
}

/** Of several namesakes, only a spot or such a name tells which one is meant. */
function isOwnName(file: string): boolean {
  return file.includes('__') || looseKey(file.replace(/^\.\//, '')) === tfwPath.status
}

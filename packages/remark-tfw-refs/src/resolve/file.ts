// Citations that name a file, and perhaps a spot in it.
import { looseKey, tasksOf, tfwPath } from 'tfw-project/internal'
import type { FileMention } from '../scan/mention.ts'
import { hasSpot } from '../scan/phrase.ts'
import { filesNamed, type Namesakes, templateNamed } from './file-name.ts'
import { leave, listOf, type Outcome } from './outcome.ts'
import type { Scope } from './scope.ts'
import { findRenumbered, findSpot, missingSpot } from './spot.ts'

/** Nothing where no page has that name. */
export function resolveFile(scope: Scope, mention: FileMention): Outcome | undefined {
  const { file, isStem } = mention
  const template = mention.isTemplate && templateNamed(scope, file)
  const { all, shared, near }: Namesakes = template
    ? { all: [template], shared: [template], near: () => [] }
    : filesNamed(scope, file, isStem)
  if (all.length === 0) return undefined
  if (all.length > 1 && !hasSpot(mention) && !isOwnName(file))
    return leave('several-files', `it may be any of ${all.length} files`)
  const spotIn = (source: string) => {
    const document = hasSpot(mention) ? scope.read(source) : undefined
    return document && findSpot(document, mention)
  }
  const nearest = (): readonly string[] => {
    for (const group of near()) {
      const fitting = hasSpot(mention) ? group.filter(spotIn) : group
      if (fitting.length > 0) return fitting
    }
    return hasSpot(mention) && shared.length === 1 ? shared.filter(spotIn) : all
  }
  const [source, second] = all.length === 1 ? all : nearest()
  if (!source || second) return leave('several-files', `it may be ${listOf(all)}`)
  if (!scope.includes(source)) return leave('unpublished-file', 'that file is not published')
  // Unlike a task's artifacts, the project's pages go on changing after they are cited.
  const document =
    mention.section && !tasksOf(scope.project).bySource.has(source) && scope.read(source)
  const spot = document ? findRenumbered(document, mention) : spotIn(source)
  if (!spot && (mention.inherited || isStem)) return leave('no-spot', `\`${source}\` lacks it`)
  const lacking = !spot && hasSpot(mention) && scope.read(source)
  const warning = lacking ? { ...missingSpot(lacking, mention), isNote: true } : undefined
  return { kind: 'link', source, rule: 'named-file', ...spot, warning }
}

/** Of several namesakes, only a spot or such a name tells which one is meant. */
function isOwnName(file: string): boolean {
  return file.includes('__') || looseKey(file.replace(/^\.\//, '')) === tfwPath.status
}

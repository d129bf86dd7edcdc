// Citations that name a file, and perhaps a spot in it.

import { looseKey } from 'tfw-project/paths'
import { tasksOf, tfwPath } from 'tfw-project/tfw'
import type { Mention } from '../../scan/mention.ts'
import { leave, listOf, type Outcome } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { findRenumbered, findSpot, missingSpot } from '../../scope/spot.ts'
import { filesNamed, type Namesakes, templateNamed } from '../file-name.ts'

function namesakesOf(scope: Scope, { page }: Mention): Namesakes {
  const { file = '', isStem, isTemplate } = page
  const template = isTemplate && templateNamed(scope, file)
  return template
    ? { all: [template], shared: [template], near: () => [] }
    : filesNamed(scope, file, isStem)
}

export function inOnlyFile(scope: Scope, mention: Mention): Outcome | undefined {
  const [only, second] = namesakesOf(scope, mention).all
  return only && !second ? inFile(scope, only, mention) : undefined
}

export function inNearestFile(scope: Scope, mention: Mention): Outcome | undefined {
  const { page, spot } = mention
  const { all, shared, near } = namesakesOf(scope, mention)
  if (all.length < 2) return undefined
  if (!spot && !isOwnName(page.file ?? ''))
    return leave('several-files', `it may be any of ${all.length} files`)
  const hasSpot = (source: string) => {
    const document = scope.read(source)
    return document && findSpot(document, spot)
  }
  const nearest = (): readonly string[] => {
    for (const group of near()) {
      const fitting = spot ? group.filter(hasSpot) : group
      if (fitting.length > 0) return fitting
    }
    return spot && shared.length === 1 ? shared.filter(hasSpot) : all
  }
  const [source, second] = nearest()
  return source && !second
    ? inFile(scope, source, mention)
    : leave('several-files', `it may be ${listOf(all)}`)
}

function inFile(scope: Scope, source: string, { page, spot, inherited }: Mention): Outcome {
  if (!scope.includes(source)) return leave('unpublished-file', 'that file is not published')
  const document = spot && scope.read(source)
  // Unlike a task's artifacts, the project's pages go on changing after they are cited.
  const mayBeRenumbered = spot?.section && !tasksOf(scope.project).places.has(source)
  const landing = document && (mayBeRenumbered ? findRenumbered : findSpot)(document, spot)
  if (!landing && (inherited || page.isStem)) return leave('no-spot', `\`${source}\` lacks it`)
  const warning =
    document && !landing ? { ...missingSpot(document, spot), isNote: true } : undefined
  return { kind: 'link', source, rule: 'named-file', ...landing, warning }
}

/** Of several namesakes, only a spot or such a name tells which one is meant. */
function isOwnName(file: string): boolean {
  return file.includes('__') || looseKey(file.replace(/^\.\//, '')) === tfwPath.status
}

// How TFW's pages define ids: the Task Board, criteria, and lists that their headings give a family.

import { looseKey, nameOf, stemOf } from 'tfw-project/paths'
import {
  artifact,
  artifactTypes,
  boardRowsOf,
  familyHomes,
  hyphenatedFamilies,
  idFamily,
  itemKinds,
  projectFamilies,
  readArtifactName,
  taskKey,
  tfwPath,
} from 'tfw-project/tfw'
import { hasWord } from 'tfw-project/words'
import { listed } from '../definitions/entry.ts'
import type { Habits } from '../definitions/habits.ts'
import { spellId } from './id.ts'

export function boardKey(task: string): string {
  return `task ${taskKey(task)}`
}

export function mayHoldBoard(path: string): boolean {
  const key = looseKey(path)
  return key === looseKey(tfwPath.readme) || key.endsWith(looseKey(tfwPath.boardSnapshot))
}

export const habits: Habits = {
  itemKinds,
  numberedFamilies: [
    [idFamily.candidate, hasWord('candidatesHeading')],
    [idFamily.observation, hasWord('observationsHeading')],
    [listed + idFamily.observation, hasWord('debtHeading')],
    [listed + idFamily.principle, hasWord('principlesHeading')],
    [listed + idFamily.question, hasWord('questionsHeading')],
  ],
  aliasFamilies: ['F', 'O', 'OB', 'OBS'],
  pageNames: [stemOf(tfwPath.knowledgeIndex), stemOf(tfwPath.debt), ...artifactTypes],
  families: Object.values(idFamily),
  certain: { anywhere: hyphenatedFamilies, unmixed: projectFamilies, inList: [idFamily.insight] },
  spell: spellId,
  of(document) {
    const name = nameOf(document.path)
    const [type] = name.split(/[-_.]/)
    const board = mayHoldBoard(document.path) ? boardRowsOf(document) : undefined
    return {
      isFormal: readArtifactName(name).type !== undefined,
      keyedRow(line) {
        const id = board?.get(line)?.id
        return id === undefined ? undefined : { id, key: boardKey(id) }
      },
      isHomeOf: (family) => type === familyHomes[family],
      // Criteria need no bold: a spec's checklist, and `- ✅ D1. text` in a plan that has no spec.
      plainItem(id, isMarked) {
        if (type === artifact.spec) return id.startsWith(idFamily.criterion) ? {} : undefined
        return type === artifact.plan && isMarked ? { isNearMiss: true } : undefined
      },
    }
  },
}

// What history has to know of TFW: which pages are the project's own, and how debt is purged.

import { nameOf } from 'tfw-project/paths'
import { artifact, projectFamilies, tfwPath } from 'tfw-project/tfw'
import type { Past } from '../conventions/convention.ts'
import { familyOfId } from '../id.ts'
import { filesNamed } from './file-name.ts'
import { isDebt } from './id.ts'
import { knowledgeOf } from './knowledge.ts'
import { isLater } from './ranks.ts'

export const past: Past = {
  comesBeforeWork: ({ file }) =>
    file?.iteration !== undefined ||
    (file?.type !== undefined && isLater(artifact.result, file.type)),
  mayHaveChanged({ kind, spot }, outcome) {
    if (outcome.kind === 'link') {
      // Purged debt that a review still defines needs no history.
      if (isDebt(spot?.id) && outcome.anchor) return outcome.rule === 'debt-registry'
      return outcome.rule === 'task-board' || outcome.rule === 'record' ? false : undefined
    }
    if (outcome.kind === 'unresolved') return kind === 'id' && isDebt(spot?.id)
    // A named registry that lacks the id hands it on to the reviews.
    if (outcome.kind !== 'text' || isDebt(spot?.id)) return false
    return kind === 'file'
      ? outcome.guard === 'no-file' || outcome.guard === 'no-spot'
      : kind === 'id' &&
          outcome.guard === 'undefined-id' &&
          projectFamilies.includes(familyOfId(spot?.id ?? ''))
  },
  pageMeant(scope, { page: { file, isStem }, spot }) {
    if (file) return { sources: filesNamed(scope, file, isStem).all, name: file }
    const { index, registries } = knowledgeOf(scope.project)
    if (!isDebt(spot?.id)) return { sources: index ? [index] : [] }
    const sources = registries.filter((each) => nameOf(each) === tfwPath.debt).slice(0, 1)
    return { sources, name: tfwPath.debt }
  },
  sharedPages(project) {
    const { named, registries } = knowledgeOf(project)
    return [...named.values(), ...registries]
  },
}

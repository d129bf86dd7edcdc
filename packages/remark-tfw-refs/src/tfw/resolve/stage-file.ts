// Citations that name a file of a research or a review: `Extract E2`, `Iter2 Verify V1`.
import type { Document, Task, TaskFile } from 'tfw-project'
import { stemOf } from 'tfw-project/paths'
import { indexOf } from '../../definitions/file-index.ts'
import { idKey } from '../../id.ts'
import type { Mention, PageName, SpotName } from '../../scan/mention.ts'
import { leave, type Outcome } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { byWords, type Landing } from '../../scope/sections.ts'
import { findSpot } from '../../scope/spot.ts'
import { distance, phaseRank, tiers } from '../ranks.ts'

/** The files of that stage, in groups, the nearest first. */
export function stageFiles(scope: Scope, task: Task, page: PageName): TaskFile[][] {
  const { stage = '', phase, iteration, revision } = page
  const from = task === scope.task ? scope.file : undefined
  const files = task.files.filter(
    (file) =>
      !file.type &&
      stemOf(file.source)
        .toLowerCase()
        .split(/[^a-z]+/)
        .includes(stage) &&
      (phase ?? file.phase) === file.phase &&
      (iteration ?? file.iteration ?? 1) === (file.iteration ?? 1) &&
      (revision ?? Math.max(file.revision, 2)) === Math.max(file.revision, 2),
  )
  // A revised review has its own notes.
  const isOtherRevision = (file: TaskFile): boolean => file.revision !== (from?.revision ?? 0)
  const groups = tiers(files, (file) => {
    const rank = phase ? phaseRank.own : distance(from, file)
    return rank === undefined ? rank : rank + Number(isOtherRevision(file)) / 2
  })
  // An iteration's notes speak of their own files.
  return from?.iteration === undefined ? groups : groups.slice(0, 1)
}

/** `Challenge C2` is the finding under that heading, though a table there may have a row `C2`. */
function findInStage(document: Document, spot: SpotName | undefined): Landing | undefined {
  const id = spot?.id ?? ''
  const isRow = indexOf(document).definitions.get(idKey(id))?.kind === 'row'
  return (isRow ? byWords(document, id) : undefined) ?? findSpot(document, spot)
}

export function resolveStage(scope: Scope, task: Task, mention: Mention): Outcome {
  for (const group of stageFiles(scope, task, mention.page)) {
    const [only, second] = group.flatMap(({ source }) => {
      const document = scope.read(source)
      const landing = document && findInStage(document, mention.spot)
      return landing ? { source, ...landing } : []
    })
    if (second) return leave('several-files', `several ${mention.page.stage} files have it`)
    if (only) return { kind: 'link', rule: 'named-file', ...only }
  }
  return leave('no-spot', `no ${mention.page.stage} file has it`)
}

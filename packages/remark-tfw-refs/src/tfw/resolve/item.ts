// A numbered item with no page named: `DoD 2`, `Risk #1`.
import type { Task } from 'tfw-project'
import { itemKinds } from 'tfw-project/tfw'
import type { Mention } from '../../scan/mention.ts'
import { leave, type Outcome, type Rule } from '../../scope/outcome.ts'
import type { Scope } from '../../scope/scope.ts'
import { findRow } from '../../scope/spot.ts'
import { distance, governing, isLater, phaseRank, tiers } from '../ranks.ts'
import { isInPart } from './bare-id.ts'

/** The page's own list, else the one in the nearest artifact, the kind's home first. */
export function resolveItem(scope: Scope, task: Task | undefined, mention: Mention): Outcome {
  const { home, needsName, isPerPhase } =
    itemKinds.find(({ name }) => name === mention.spot?.itemKind) ?? {}
  const among = (sources: readonly string[], rule: Rule): Outcome | undefined => {
    const [only, second] = sources.flatMap((source) => {
      const document = scope.read(source)
      const row = document && findRow(document, mention.spot)
      return row ? { source, anchor: row.anchor } : []
    })
    if (second) return leave('several-definitions', 'several artifacts have such an item')
    return only && { kind: 'link', rule, ...only }
  }
  const isInOnePart = Boolean(mention.page.phase ?? mention.page.iteration)
  const from = mention.page.task ? undefined : scope.file
  const groups = tiers(governing(needsName ? [] : (task?.files ?? [])), (file) => {
    if (!file.type || (file.type !== home && isLater(file.type, from?.type))) return undefined
    const rank = isInOnePart
      ? isInPart(file, mention.page)
        ? phaseRank.own
        : undefined
      : distance(from, file)
    // Every phase numbers its own.
    if (rank === undefined || rank >= phaseRank.other) return undefined
    if (isPerPhase && from?.phase && !file.phase) return undefined
    // Only the phase counts: which folder an artifact is in says nothing of whose list is meant.
    return rank - (rank % phaseRank.parent) + Number(file.type !== home)
  })
  let outcome = mention.page.task || isInOnePart ? undefined : among([scope.source], 'own-page')
  for (const group of groups)
    outcome ??= among(
      group.map(({ source }) => source),
      mention.page.task ? 'named-task' : 'own-task',
    )
  return outcome ?? leave('undefined-id', 'no list in scope has that item')
}

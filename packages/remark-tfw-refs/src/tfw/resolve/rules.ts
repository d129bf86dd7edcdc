// Which page a mention means in a TFW project. A bare id is resolved as a compiler resolves names:
// innermost scope first.
import { inLatin } from 'tfw-project/words'
import { idKey, numberOfId } from '../../id.ts'
import { amended, type Mention } from '../../scan/mention.ts'
import type { PageRule } from '../../scope/lookup.ts'
import { choose, isIgnored, linkTo, matchesIn } from '../../scope/matches.ts'
import { leave, linkOutside } from '../../scope/outcome.ts'
import { kindOfId } from '../../scope/spot.ts'
import { isDebt } from '../id.ts'
import { knowledgeOf } from '../knowledge.ts'
import { earlierStages } from '../ranks.ts'
import { resolveArtifact } from './artifact.ts'
import {
  asCriterion,
  reportsOnSpec,
  resolveInOwnTask,
  resolveInPart,
  resolveInProject,
} from './bare-id.ts'
import { resolveDebt } from './debt.ts'
import { inNearestFile, inOnlyFile } from './file.ts'
import { resolveItem } from './item.ts'
import {
  asJoinedPhase,
  asTaskName,
  asUnknownTask,
  inKnownTask,
  inOtherPhase,
} from './named-task.ts'
import { asQuestion } from './question.ts'
import { resolveStage } from './stage-file.ts'

const withTask = ['task', 'artifact', 'stage'] as const
const idOf = ({ spot }: Mention): string => spot?.id ?? ''
const namesPart = ({ page }: Mention): boolean => Boolean(page.iteration ?? page.phase)
const isUndefined = (reasonId: string): boolean => reasonId === 'undefined-id'

export const pageRules: readonly PageRule[] = [
  {
    id: 'external',
    basis: 'named',
    why: 'its prefix links outside',
    example: 'JIRA-12',
    kinds: ['external'],
    find: ({ scope }, { page }) => linkOutside(scope.options, page.id ?? ''),
  },
  {
    id: 'foreign-task',
    basis: 'named',
    why: "the task is another project's",
    example: 'VLM-3 RES D1',
    kinds: ['foreign'],
    find: () => leave('other-project', 'it names a task of another project'),
  },
  {
    id: 'spot-of-task',
    basis: 'inferred',
    why: "with no type named, a section is the plan's, and an id the task's or else the project's",
    example: 'APP-18 §3',
    kinds: ['task'],
    find: ({ scope }, mention) => mention.spot && inKnownTask(scope, mention),
  },
  {
    id: 'known-task',
    basis: 'named',
    why: 'a project of the site has that task, or its row on the board',
    example: 'RF APP-18 §2',
    kinds: withTask,
    find: ({ scope }, mention) =>
      !(mention.kind === 'task' && mention.spot) && inKnownTask(scope, mention),
  },
  {
    id: 'joined-phase',
    basis: 'inferred',
    why: 'no task has that very name, so its last letter is a phase',
    example: 'APP-4B',
    kinds: withTask,
    find: ({ scope }, mention) => asJoinedPhase(scope, mention),
  },
  {
    id: 'unknown-task',
    basis: 'named',
    why: 'a task of ours is missing, while any other name may be that of a file',
    example: 'APP-99',
    kinds: withTask,
    find: ({ scope }, mention) => mention.page.task !== undefined && asUnknownTask(scope, mention),
  },
  {
    id: 'outside-task',
    basis: 'inferred',
    why: 'only a page in a task can leave the task out',
    example: 'RF §2',
    kinds: ['artifact', 'stage', 'phase'],
    find: ({ scope }) => !scope.task && leave('no-task', 'this page is in no task'),
  },
  {
    id: 'own-artifact',
    basis: 'inferred',
    why: "the nearest artifact of that type in the page's task is meant",
    example: 'RF §2',
    kinds: ['artifact'],
    find: ({ scope }, mention) => scope.task && resolveArtifact(scope, scope.task, mention),
  },
  {
    id: 'own-stage',
    basis: 'inferred',
    why: "the nearest file of that stage in the page's task is meant",
    example: 'Gather G1',
    kinds: ['stage'],
    find: ({ scope }, mention) => scope.task && resolveStage(scope, scope.task, mention),
  },
  {
    id: 'own-phase',
    basis: 'inferred',
    why: "another phase of the page's task has pages, or a heading in the plan",
    example: 'Phase A',
    kinds: ['phase'],
    find: ({ scope }, mention) => scope.task && inOtherPhase(scope, scope.task, mention),
  },
  {
    id: 'file',
    basis: 'named',
    why: 'one page has that name, stem or path',
    example: 'process.md F11',
    kinds: ['file'],
    find: ({ scope }, mention) => inOnlyFile(scope, mention),
  },
  {
    id: 'nearest-file',
    basis: 'inferred',
    why: 'of several pages with that name, the nearest has the spot',
    example: 'RF.md §2',
    kinds: ['file'],
    find: ({ scope }, mention) => inNearestFile(scope, mention),
  },
  {
    id: 'task-as-file',
    basis: 'named',
    why: "it is a task's folder, or a stem that says a type and a task",
    example: '`tasks/APP-18__one/`',
    kinds: ['file'],
    rereads: true,
    find: asTaskName,
  },
  {
    id: 'item',
    basis: 'inferred',
    why: "the page's own list has it, or else that of the nearest artifact",
    example: 'principle 2',
    kinds: ['item'],
    find: ({ scope }, mention) => resolveItem(scope, scope.task, mention),
  },
  {
    id: 'ignored',
    basis: 'inferred',
    why: 'the settings leave its family alone',
    example: 'H2',
    kinds: ['id'],
    find: ({ scope }, mention) =>
      isIgnored(scope, idOf(mention)) && leave('ignored-family', 'its family is left alone'),
  },
  {
    id: 'record',
    basis: 'named',
    why: 'a record is named after it',
    example: 'KR-APP-0001',
    kinds: ['id'],
    find({ scope }, mention) {
      const source = knowledgeOf(scope.project).records.get(idKey(idOf(mention)))?.source
      return (
        source !== undefined && scope.includes(source) && { kind: 'link', source, rule: 'record' }
      )
    },
  },
  {
    id: 'debt',
    basis: 'named',
    why: 'debt belongs to the whole project',
    example: 'TD-2',
    kinds: ['id'],
    find: ({ scope }, mention) => isDebt(idOf(mention)) && resolveDebt(scope, idOf(mention)),
  },
  {
    id: 'in-part',
    basis: 'inferred',
    why: 'the iteration or the phase before it says where to look',
    example: 'Phase B obs. #8',
    kinds: ['id'],
    find: ({ scope }, mention) =>
      namesPart(mention) && resolveInPart(scope, idOf(mention), mention.page),
  },
  {
    id: 'on-page',
    basis: 'inferred',
    why: 'the page defines it',
    example: '- **D7** Cache.\n\nAs D7 says.',
    kinds: ['id'],
    find({ scope }, mention) {
      const [own] = matchesIn(scope, [scope.source], idOf(mention))
      if (!own || own.definition.isRemark || reportsOnSpec(scope, idOf(mention))) return undefined
      return linkTo(own, 'own-page')
    },
  },
  {
    id: 'question',
    basis: 'inferred',
    why: 'the page, or its onboarding, has a question of that number',
    example: '## Questions\n\n1. Why?\n\nQ1 is open.',
    kinds: ['id'],
    find: ({ scope }, mention) => asQuestion(scope, idOf(mention)),
  },
  {
    id: 'earlier-stage',
    basis: 'inferred',
    why: 'the later stages of a research go on using the ids of its earlier ones',
    example: 'D2',
    kinds: ['id'],
    find: ({ scope }, mention) =>
      choose(matchesIn(scope, earlierStages(scope), idOf(mention)), 'own-task'),
  },
  {
    id: 'criterion',
    basis: 'inferred',
    why: 'the evidence of a task with no spec answers the criteria of its plan',
    example: 'D1',
    kinds: ['id'],
    find: ({ scope }, mention) => asCriterion(scope, idOf(mention)),
  },
  {
    id: 'in-task',
    basis: 'inferred',
    why: "another page of the task defines it, the family's usual artifact first",
    example: 'D2',
    kinds: ['id'],
    find: ({ scope }, mention) => resolveInOwnTask(scope, idOf(mention)),
  },
  {
    id: 'in-project',
    basis: 'inferred',
    why: "the project's knowledge defines it",
    example: 'D24',
    kinds: ['id'],
    find: ({ scope }, mention) => resolveInProject(scope, idOf(mention)),
  },
  {
    id: 'remark',
    basis: 'inferred',
    why: 'the page speaks of it, and nothing else in scope can be linked',
    example: '- **AC-9 needs a test**\n\nAs AC-9 says.',
    kinds: ['id'],
    retries: (reasonId) => reasonId !== 'ignored-family',
    find({ scope }, mention) {
      const [own] = namesPart(mention) ? [] : matchesIn(scope, [scope.source], idOf(mention))
      return own && linkTo(own, 'own-page')
    },
  },
  {
    id: 'in-latin',
    basis: 'inferred',
    why: 'it was typed with letters that look like Latin ones',
    example: '\u0410\u0421-1',
    kinds: ['id'],
    retries: isUndefined,
    rereads: true,
    find({ outcomeOf }, mention) {
      const id = inLatin(idOf(mention))
      if (mention.spot?.kind !== 'id' || id === idOf(mention) || /[^ -~]/.test(id)) return undefined
      return outcomeOf(amended(mention, { spot: { ...mention.spot, id }, isLoose: true }))
    },
  },
  {
    id: 'id-as-item',
    basis: 'inferred',
    why: 'its family is the word for the items of a plain numbered list',
    example: '## Definition of Done\n\n1. Built.\n\nDoD-1 is met.',
    kinds: ['id'],
    retries: isUndefined,
    rereads: true,
    find({ outcomeOf }, mention) {
      const [itemKind, item] = [kindOfId(idOf(mention)), String(numberOfId(idOf(mention)))]
      const spot = { kind: 'item', item, itemKind, section: mention.spot?.section } as const
      return itemKind !== undefined && outcomeOf(amended(mention, { spot }))
    },
  },
]

// Every name that TFW gives to a file, an artifact or a family of ids. No other file spells one.

import type { WordKind } from '../languages/en.ts'

const framework = '.tfw'

/** From the project's root, but for the last four, which lie in a container or a task. */
export const tfwPath = {
  framework,
  config: `${framework}/project_config.yaml`,
  version: `${framework}/VERSION`,
  philosophy: `${framework}/README.md`,
  quickstart: `${framework}/quickstart.md`,
  classicQuickstart: `${framework}/init.md`,
  conventions: `${framework}/conventions.md`,
  glossary: `${framework}/glossary.md`,
  changelog: `${framework}/CHANGELOG.md`,
  contract: `${framework}/compilable_contract.md`,
  workflows: `${framework}/workflows`,
  templates: `${framework}/templates`,
  readme: 'README.md',
  knowledgeIndex: 'KNOWLEDGE.md',
  topics: 'knowledge',
  records: 'knowledge/records',
  debt: 'TECH_DEBT.md',
  release: 'RELEASE.md',
  classicContainer: 'tasks',
  container: 'workspace',
  boardSnapshot: 'BOARD-SNAPSHOT.md',
  debtSnapshot: 'DEBT-SNAPSHOT.md',
  status: 'status.md',
  journal: 'journal',
} as const

export const defaultContainers: readonly string[] = [tfwPath.container, tfwPath.classicContainer]

export const defaultPrefix = 'PROJ'

/** What TFW's config says until somebody fills it in. */
export const configPlaceholder = /^(?:user\/)?my-project$/

/** In pipeline order. */
export const artifact = {
  plan: 'HL',
  research: 'RES',
  spec: 'TS',
  onboarding: 'ONB',
  result: 'RF',
  evidence: 'EV',
  review: 'REVIEW',
} as const

export const artifactTypes: readonly string[] = Object.values(artifact)

/** The files of a research iteration, in the order in which they are written. */
export const researchStages: readonly string[] = ['briefing', 'gather', 'extract', 'challenge']

/** The files of a review, likewise. */
export const reviewStages: readonly string[] = ['map', 'verify', 'judge']

/** The statuses of a task, where TFW's config lists none. */
export const lifecycles: readonly string[] = [
  ...['TODO', 'HL_DRAFT', artifact.research, 'PHASES', 'TS_DRAFT', artifact.onboarding],
  ...[artifact.result, 'REV', 'KNW', 'BLOCKED', 'UNDECLARED', 'DONE', 'REJECTED'],
]

/** The keys of front matter that a reader is shown: those of a task's status, and of a journal entry. */
export const statusKeys = ['goal', 'value', 'outcome'] as const
export const journalKeys = ['time', 'kind', 'from', 'to', 'summary', 'refs'] as const

/** The folders of a task that hold the working notes of an artifact. */
export const notesFolder = { research: 'research', review: 'review' } as const

export const idFamily = {
  decision: 'D',
  principle: 'P',
  fact: 'F',
  insight: 'S',
  hypothesis: 'H',
  evidence: 'E',
  question: 'Q',
  criterion: 'AC',
  candidate: 'FC',
  debt: 'TD',
  northStar: 'NS',
  /** The rows that `obs. #1` cites. No written id can have it. */
  observation: 'obs',
} as const

/** The artifact in which a task defines each family. */
export const familyHomes: Readonly<Record<string, string>> = {
  [idFamily.decision]: artifact.research,
  [idFamily.principle]: artifact.plan,
  [idFamily.insight]: artifact.plan,
  [idFamily.hypothesis]: artifact.plan,
  [idFamily.criterion]: artifact.spec,
  [idFamily.evidence]: artifact.evidence,
  [idFamily.observation]: artifact.result,
}

/** The families that the project defines as a whole, and tasks do too. */
export const projectFamilies: readonly string[] = [
  idFamily.decision,
  idFamily.fact,
  idFamily.principle,
]

/** TFW's own families that are written with a hyphen, as the tasks of a project are. */
export const hyphenatedFamilies: readonly string[] = [
  idFamily.debt,
  idFamily.criterion,
  idFamily.candidate,
  ...['DoD', 'DoF', 'DOD', 'DOF'],
]

/** A list that TFW's templates number, and whose items are cited by a word: `Risk #2`. */
export interface ItemKind {
  /** In lower case, it starts the anchors of its items. */
  readonly name: string
  readonly word: WordKind
  readonly heading: WordKind
  /** The artifact that is meant where none is named. */
  readonly home?: string
  /** Too many pages have these, so with no name it means one of the page's own. */
  readonly needsName?: boolean
  /** A phase has its own, so from there the task's list is meant only where it is named. */
  readonly isPerPhase?: boolean
}

export const itemKinds: readonly ItemKind[] = [
  { name: 'DoD', word: 'done', heading: 'doneHeading', home: artifact.plan, isPerPhase: true },
  {
    name: 'DoF',
    word: 'failure',
    heading: 'failureHeading',
    home: artifact.plan,
    isPerPhase: true,
  },
  { name: 'Principle', word: 'principle', heading: 'principlesHeading', home: artifact.plan },
  { name: 'Hypothesis', word: 'hypothesis', heading: 'hypothesesHeading', home: artifact.plan },
  { name: 'Criterion', word: 'criterion', heading: 'criteriaHeading', home: artifact.spec },
  { name: 'Question', word: 'question', heading: 'questionsHeading', home: artifact.onboarding },
  { name: 'Recommendation', word: 'recommendation', heading: 'recommendationsHeading' },
  { name: 'Inconsistency', word: 'inconsistency', heading: 'inconsistenciesHeading' },
  { name: 'Risk', word: 'risk', heading: 'risksHeading' },
  { name: 'Decision', word: 'decision', heading: 'decisionsHeading' },
  { name: 'Insight', word: 'insight', heading: 'insightsHeading' },
  { name: 'Finding', word: 'finding', heading: 'findingsHeading' },
  { name: 'Step', word: 'step', heading: 'stepsHeading', needsName: true },
  { name: 'Rule', word: 'rule', heading: 'rulesHeading', needsName: true },
]

/** Whether a name in a folder makes that folder a project's root. */
export function marksRoot(name: string): boolean {
  return name.toLowerCase() === tfwPath.framework || /^tfwc\.ya?ml$/i.test(name)
}

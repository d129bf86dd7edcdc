import { isIn, tfwPath } from 'tfw-project/internal'

export interface Row {
  /** One file, or the first of these that exists. */
  readonly sources: readonly string[]
  readonly output: string
  readonly ifMissing: 'error' | 'warning' | 'nothing'
  /** The version of TFW from which a project need not have it. */
  readonly optionalFrom?: readonly [major: number, minor: number]
}

/** The contract's manifest. A source that ends in `/` is a folder. Task containers come on top. */
export const contractRows: readonly Row[] = [
  { sources: ['docs/index.md', tfwPath.readme], output: 'index.md', ifMissing: 'error' },
  // Only where `docs/index.md` took its place: the Task Board is still cited.
  { sources: [tfwPath.readme], output: 'reference/project-readme.md', ifMissing: 'nothing' },
  { sources: [tfwPath.philosophy], output: 'concepts/philosophy.md', ifMissing: 'error' },
  {
    sources: [tfwPath.quickstart, tfwPath.classicQuickstart],
    output: 'getting-started.md',
    ifMissing: 'error',
  },
  { sources: [tfwPath.conventions], output: 'reference/conventions.md', ifMissing: 'error' },
  { sources: [tfwPath.glossary], output: 'reference/glossary.md', ifMissing: 'error' },
  { sources: [tfwPath.changelog], output: 'reference/changelog.md', ifMissing: 'error' },
  {
    sources: [tfwPath.contract],
    output: 'reference/compilable-contract.md',
    ifMissing: 'nothing',
  },
  { sources: [tfwPath.knowledgeIndex], output: 'knowledge-index.md', ifMissing: 'warning' },
  {
    sources: [`${tfwPath.topics}/`],
    output: 'knowledge',
    ifMissing: 'warning',
    optionalFrom: [2, 0],
  },
  {
    sources: [tfwPath.debt],
    output: 'reference/tech-debt.md',
    ifMissing: 'warning',
    optionalFrom: [2, 1],
  },
  { sources: [tfwPath.release], output: 'reference/release.md', ifMissing: 'nothing' },
  { sources: [`${tfwPath.workflows}/`], output: 'reference/workflows', ifMissing: 'nothing' },
  { sources: [`${tfwPath.templates}/`], output: 'reference/templates', ifMissing: 'nothing' },
]

/** The framework's own five pages, which a project may keep out of its repository as a whole. */
export const frameworkRows: readonly Row[] = contractRows.filter(
  ({ sources, ifMissing }) => ifMissing === 'error' && isIn(tfwPath.framework, sources[0] ?? ''),
)

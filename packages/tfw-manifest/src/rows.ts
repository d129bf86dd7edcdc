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
  { sources: ['docs/index.md', 'README.md'], output: 'index.md', ifMissing: 'error' },
  // Only where `docs/index.md` took its place: the Task Board is still cited.
  { sources: ['README.md'], output: 'reference/project-readme.md', ifMissing: 'nothing' },
  { sources: ['.tfw/README.md'], output: 'concepts/philosophy.md', ifMissing: 'error' },
  {
    sources: ['.tfw/quickstart.md', '.tfw/init.md'],
    output: 'getting-started.md',
    ifMissing: 'error',
  },
  { sources: ['.tfw/conventions.md'], output: 'reference/conventions.md', ifMissing: 'error' },
  { sources: ['.tfw/glossary.md'], output: 'reference/glossary.md', ifMissing: 'error' },
  { sources: ['.tfw/CHANGELOG.md'], output: 'reference/changelog.md', ifMissing: 'error' },
  {
    sources: ['.tfw/compilable_contract.md'],
    output: 'reference/compilable-contract.md',
    ifMissing: 'nothing',
  },
  { sources: ['KNOWLEDGE.md'], output: 'knowledge-index.md', ifMissing: 'warning' },
  { sources: ['knowledge/'], output: 'knowledge', ifMissing: 'warning', optionalFrom: [2, 0] },
  {
    sources: ['TECH_DEBT.md'],
    output: 'reference/tech-debt.md',
    ifMissing: 'warning',
    optionalFrom: [2, 1],
  },
  { sources: ['RELEASE.md'], output: 'reference/release.md', ifMissing: 'nothing' },
  { sources: ['.tfw/workflows/'], output: 'reference/workflows', ifMissing: 'nothing' },
  { sources: ['.tfw/templates/'], output: 'reference/templates', ifMissing: 'nothing' },
]

/** The framework's own five pages, which a project may keep out of its repository as a whole. */
export const frameworkRows: readonly Row[] = contractRows.filter(
  ({ sources, ifMissing }) => ifMissing === 'error' && sources[0]?.startsWith('.tfw/'),
)

// The rows of TFW's manifest, and what to say of one that finds no source.
import { ignoreRuleOf, placeOfRule } from '../files/listing.ts'
import { below, isIn } from '../files/paths.ts'
import type { Finding, Remedy } from '../messages/finding.ts'
import { marksRoot, tfwPath } from '../names/conventions.ts'
import { memoize } from '../project/memoize.ts'
import type { Project } from '../project/project.ts'
import { tasksOf } from '../tfw/tasks.ts'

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
const frameworkRows: readonly Row[] = contractRows.filter(
  ({ sources, ifMissing }) => ifMissing === 'error' && isIn(tfwPath.framework, sources[0] ?? ''),
)

export const lacksFramework = memoize(
  (project: Project): boolean =>
    !frameworkRows.some(({ sources }) => sources.some((path) => project.find(path))),
  { as: { name: 'lacksFramework' } },
)

/** The findings for the contract's rows that found no source. */
export function missingSources(project: Project, rows: readonly Row[]): Finding[] {
  const wanted = rows.filter((row) => !isExcluded(project, pathOf(row)))
  // A project that sets the rule's level asks about each page.
  const isOneNote = lacksFramework(project) && !project.settings.rules?.['missing-source']
  const framework = isOneNote ? wanted.filter((row) => frameworkRows.includes(row)) : []
  const others = wanted.filter((row) => !(isOneNote && isIn(tfwPath.framework, pathOf(row))))
  return [
    ...framework.slice(0, 1).map((row) => withoutFramework(project, row)),
    ...others.flatMap((row) => missingSource(project, row)),
    ...project.config.containers.flatMap((container) => ignoredSource(project, `${container}/`)),
  ]
}

function pathOf({ output, sources: [first = ''] }: Row): string {
  return output === 'index.md' ? tfwPath.readme : first
}

function isExcluded({ listing }: Project, path: string): boolean {
  return listing.hidden.some(
    (each) => !listing.ignored.has(each) && (path === each || below(each, path) !== undefined),
  )
}

function withoutFramework({ listing }: Project, row: Row): Finding {
  const rule = ignoreRuleOf(listing, pathOf(row))
  const cause = rule ? `git ignores them (${placeOfRule(rule)})` : 'the project has none of them'
  const file = tfwPath.framework
  const reason = `The site goes without the framework's pages in \`${file}/\`, since ${cause}.`
  return { ruleId: 'missing-source', file, severity: 'info', reason, actual: `${file}/` }
}

function missingSource(project: Project, row: Row): Finding[] {
  const path = pathOf(row)
  if (row.ifMissing === 'nothing' || isOptional(project, row)) return ignoredSource(project, path)
  const file = path.replace(/\/$/, '')
  const rule = ignoreRuleOf(project.listing, path)
  const fault = rule
    ? `is ignored by git (${placeOfRule(rule)}). Take it off that list`
    : 'is missing. Add it'
  if (row.ifMissing === 'warning') {
    const reason = `The source \`${path}\` ${fault}, or turn this rule off in tfwc.yaml.`
    return [{ ruleId: 'missing-optional-source', file, reason, actual: path }]
  }
  const mayBePlain = !rule && !project.listing.folders.some(marksRoot)
  const reason = `The required source \`${path}\` ${fault}.`
  const remedies: Remedy[] = [{ option: 'allowMissing', purpose: 'To go on without it' }]
  if (mayBePlain) remedies.push({ option: 'plain', purpose: 'For a folder that is no TFW project' })
  return [{ ruleId: 'missing-source', file, reason, actual: path, remedies }]
}

function isOptional(project: Project, { optionalFrom }: Row): boolean {
  if (!optionalFrom) return false
  const [major, minor] = project.config.version
  // With `.tfw/` kept out, no version is stated, but only the current TFW dates its tasks.
  if (major + minor === 0) return tasksOf(project).all.some(({ id }) => /\d{8}/.test(id))
  return (major - optionalFrom[0] || minor - optionalFrom[1]) >= 0
}

function ignoredSource({ listing }: Project, path: string): Finding[] {
  const isFolder = path.endsWith('/')
  const inside = [...listing.ignored].filter(([each]) => isFolder && each.startsWith(path))
  const isEmptied = inside.length > 0 && !listing.files.some((each) => each.startsWith(path))
  const rule = isEmptied ? inside[0]?.[1] : listing.ignored.get(path.replace(/\/$/, ''))
  const reason = `\`${path}\` is left out, since git ignores it (${rule && placeOfRule(rule)}). To publish it, take it off that list.`
  return rule
    ? [{ ruleId: 'ignored-source', file: path.replace(/\/$/, ''), reason, actual: path }]
    : []
}

// What to say of the sources that a site goes without.
import { type Project, tasksOf } from 'tfw-project'
import {
  below,
  type Finding,
  groupBy,
  ignoreRuleOf,
  isIn,
  marksRoot,
  memoize,
  placeOfRule,
  type Remedy,
  tfwPath,
} from 'tfw-project/internal'
import { frameworkRows, type Row } from './rows.ts'

export const lacksFramework = memoize(
  (project: Project): boolean =>
    !project.plain &&
    !frameworkRows.some(({ sources }) => sources.some((path) => project.find(path))),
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

/** One note for all the Markdown that no row covers, by the folders that hold the most of it. */
export function unpublishedMarkdown(sources: readonly string[]): Finding[] {
  if (sources.length === 0) return []
  const places = [...groupBy(sources, (source) => source.replace(/\/.*/s, '/'))].sort(
    ([, left], [, right]) => right.length - left.length,
  )
  const shown = places
    .slice(0, 5)
    .map(([place, { length }]) => (place.endsWith('/') ? `${place} (${length})` : place))
  const rest = places.slice(5).flatMap(([, own]) => own).length
  const [files, them] = sources.length === 1 ? ['file is', 'it'] : ['files are', 'them']
  const reason = `${sources.length} Markdown ${files} not published: ${shown.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}.`
  const remedies = [{ option: 'all', purpose: `To publish ${them}` }] as const
  return [{ ruleId: 'unpublished-markdown', file: '.', reason, remedies }]
}

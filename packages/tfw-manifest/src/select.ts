// Which sources are published, and where each would like to go.
import picomatch from 'picomatch'
import type { Project } from 'tfw-project'
import {
  below,
  containersOf,
  didYouMean,
  type Finding,
  folderOf,
  ignoreRuleOf,
  isMarkdown,
  joinPath,
  nameOf,
  placeOfRule,
  tidyPath,
} from 'tfw-project/internal'
import { missingSources } from './omissions.ts'
import { contractRows, type Row } from './rows.ts'

export interface Selection {
  /** Source to wanted output. The earlier one keeps its name in a conflict. */
  readonly pages: Map<string, string>
  /** Folders that move whole, the deepest first. */
  readonly moves: [source: string, output: string][]
  /** The sources that no row covers, apart from the framework's. */
  readonly uncovered: string[]
  readonly findings: Finding[]
}

export function select(project: Project, sources: readonly string[]): Selection {
  const selection: Selection = { pages: new Map(), moves: [], uncovered: [], findings: [] }
  for (const [index, row] of (project.settings.manifest ?? []).entries()) {
    if (addOwnRow(project, selection, sources, row.source, row.output)) continue
    const rule = ignoreRuleOf(project.listing, joinPath(row.source.replaceAll('\\', '/')))
    const advice = rule
      ? ` It is ignored by git (${placeOfRule(rule)}). Take it off that list, or give each file a row of its own.`
      : didYouMean(row.source, sources) || ' Fix or remove the row.'
    selection.findings.push({
      ruleId: 'missing-optional-source',
      file: project.settingsFile?.path ?? '',
      place: project.settingsFile?.placeOf(['manifest', index]),
      reason: `No page matches the source \`${row.source}\`.${advice}`,
      actual: row.source,
    })
  }
  const { mkdocs } = project
  if (mkdocs) addFolder(selection, sources.filter(mkdocs.publishes), mkdocs.docs, '')
  else if (project.plain) addFolder(selection, sources, '', '')
  else {
    const missing = contractRows.filter((row) => !addContractRow(project, selection, sources, row))
    for (const container of containersOf(project)) addFolder(selection, sources, container, 'tasks')
    selection.findings.push(...missingSources(project, missing))
    for (const source of sources)
      if (!selection.pages.has(source) && !source.startsWith('.')) selection.uncovered.push(source)
  }
  selection.moves.sort(([left], [right]) => right.length - left.length)
  return selection
}

function addFolder(
  { pages, moves }: Selection,
  sources: readonly string[],
  folder: string,
  output: string,
): boolean {
  const inside = sources.filter((source) => below(folder, source) !== undefined)
  for (const source of inside) {
    if (!pages.has(source)) pages.set(source, joinPath(output, below(folder, source) ?? ''))
  }
  moves.push([folder, output])
  return inside.length > 0
}

/** Returns whether the project has the row's source, or something in its place. */
function addContractRow(
  project: Project,
  selection: Selection,
  sources: readonly string[],
  row: Row,
): boolean {
  const { pages } = selection
  const [first = ''] = row.sources
  const found = row.sources.map((path) => project.find(path)).filter((path) => path !== undefined)
  if (first.endsWith('/')) {
    const wanted = first.slice(0, -1)
    const { folders } = project.listing
    const folder = folders.includes(wanted)
      ? wanted
      : folders.find((each) => each.toLowerCase() === wanted)
    return folder !== undefined && addFolder(selection, sources, folder, row.output)
  }
  // A row of the user's may have taken this output, or moved this source.
  const isReplaced = [...pages.values()].includes(row.output)
  const source = found.find((path) => sources.includes(path))
  if (source && !isReplaced && !pages.has(source)) pages.set(source, row.output)
  return isReplaced || found.length > 0
}

/** A row of tfwc.yaml: a file, a folder or a glob. Returns whether it matched. */
function addOwnRow(
  project: Project,
  selection: Selection,
  sources: readonly string[],
  written: string,
  target: string,
): boolean {
  const pattern = tidyPath(written)
  const output = tidyPath(target)
  const file = project.find(pattern)
  if (!file && project.listing.folders.includes(pattern))
    return addFolder(selection, sources, pattern, output)
  const base = file ? folderOf(file) : picomatch.scan(pattern).base
  const expression = picomatch.makeRe(pattern, { capture: true, dot: true, windows: false })
  const matches = sources.filter((source) => (file ? source === file : expression.test(source)))
  for (const source of matches.filter((each) => !selection.pages.has(each))) {
    // Each `*` of the output stands for what the same `*` of the source matched.
    const parts = expression.exec(source)?.slice(1) ?? []
    const named = joinPath(output.replace(/\*+/g, () => parts.shift() ?? ''))
    const rest = output.includes('*') ? nameOf(source) : (below(base, source) ?? nameOf(source))
    selection.pages.set(source, isMarkdown(output) ? named : joinPath(named, rest))
  }
  if (!file && !isMarkdown(output) && !output.includes('*')) selection.moves.push([base, output])
  return matches.length > 0
}

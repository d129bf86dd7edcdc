// Which sources are published, and where each would like to go.
import picomatch from 'picomatch'
import type { Project } from 'tfw-project'
import { ignoreRuleOf, placeOfRule } from 'tfw-project/internal/files'
import type { Selection } from 'tfw-project/internal/project'
import { didYouMean } from 'tfw-project/messages'
import { below, folderOf, isMarkdown, joinPath, nameOf, tidyPath } from 'tfw-project/paths'

interface Selected extends Selection {
  /** Folders that move whole, the deepest first. */
  readonly moves: [source: string, output: string][]
}

export function select(project: Project, sources: readonly string[]): Selected {
  const pages = new Map<string, string>()
  const selection: Selected = {
    sources,
    pages,
    moves: [],
    moved: new Map(),
    bare: [],
    unindexed: [],
    uncovered: [],
    findings: [],
    addFolder(folder, output, among = sources) {
      const inside = among.filter((source) => below(folder, source) !== undefined)
      for (const source of inside)
        if (!pages.has(source)) pages.set(source, joinPath(output, below(folder, source) ?? ''))
      selection.moves.push([folder, output])
      return inside.length > 0
    },
  }
  for (const [index, row] of (project.settings.manifest ?? []).entries()) {
    if (addOwnRow(project, selection, row.source, row.output)) continue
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
  project.layout.pages.place(selection)
  selection.moves.sort(([left], [right]) => right.length - left.length)
  return selection
}

/** A row of tfwc.yaml: a file, a folder or a glob. Returns whether it matched. */
function addOwnRow(
  project: Project,
  selection: Selected,
  written: string,
  target: string,
): boolean {
  const pattern = tidyPath(written)
  const output = tidyPath(target)
  const file = project.find(pattern)
  if (!file && project.listing.folders.includes(pattern))
    return selection.addFolder(pattern, output)
  const base = file ? folderOf(file) : picomatch.scan(pattern).base
  const expression = picomatch.makeRe(pattern, { capture: true, dot: true, windows: false })
  const matches = selection.sources.filter((source) =>
    file ? source === file : expression.test(source),
  )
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

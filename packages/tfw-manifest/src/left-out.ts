// What a site would have had, but for a rule that its owner may not know to be at work.
import type { Project } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import type { Notice } from 'tfw-project/internal/project'
import type { Finding } from 'tfw-project/messages'
import { isMarkdown, nameOf } from 'tfw-project/paths'
import { select } from './select.ts'

interface Omitted {
  /** As it is shown, and as a page that stands for it. */
  readonly name: string
  readonly source: string
  readonly notice: Notice
}

/** `published` are the pages that are public. */
export function leftOut(project: Project, published: readonly string[]): Finding[] {
  const all = [...privatePages(project), ...ignoredHere(project)]
  if (all.length === 0) return []
  const sources = new Set([...published, ...all.map(({ source }) => source)])
  const { pages, uncovered } = select(project, [...sources])
  const wanted = new Set([...pages.keys(), ...(project.all ? uncovered : [])])
  const groups = groupBy(
    all.filter(({ source }) => wanted.has(source)),
    // Baselines know a doubtful draft by its page.
    ({ name, notice }) => JSON.stringify([notice, notice.ruleId === 'unclear-draft' && name]),
  )
  return [...groups.values()].flatMap((group) => {
    const { name: first, notice } = group[0] as Omitted
    const { says, ...rest } = notice
    const names = group
      .slice(0, 5)
      .map(({ name }) => `\`${name}\``)
      .join(', ')
    const others = notice.ruleId === 'withheld-source' ? group.slice(5) : []
    const where = others.length > 0 ? ', which the notes name,' : ''
    const more = group.length > 5 ? ` and ${group.length - 5} more${where}` : ''
    const cause = says.replace('{config}', () => notice.file)
    const reason = `${names}${more} ${group.length > 1 ? 'are' : 'is'} ${cause}`
    const notes = others.map(({ name }) => ({
      ...rest,
      isNote: true,
      reason: `\`${name}\` is left out too.`,
      actual: name,
    }))
    return [{ ...rest, reason, actual: first }, ...notes]
  })
}

function privatePages(project: Project): Omitted[] {
  return project.files.filter(isMarkdown).flatMap((source) => {
    const all = project.secreciesOf(source)
    const binding = all.filter(({ allows }) => !allows?.includes('unasked'))
    const notices = (binding.length > 0 ? binding : all).map(({ notice }) => notice)
    const [notice] = notices
    // One reason that needs no telling is enough.
    return notice && !notices.includes(undefined) ? { name: source, source, notice } : []
  })
}

/** Another machine has other rules, and would build another site from the same files. */
function ignoredHere({ listing, layout }: Project): Omitted[] {
  return [...listing.ignored].flatMap(([path, { local }]) => {
    const isFolder = listing.hiddenFolders.includes(path)
    const isUsual = /^(?:\.|node_modules$|__pycache__$)/.test(nameOf(path))
    if (!local || isUsual || !(isFolder || isMarkdown(path) || layout.files.wouldCopy(path)))
      return []
    const says = `left out, as git ignores such files on this machine alone (by ${local}). To publish one, run \`git add -f\` on it.`
    const notice = { ruleId: 'ignored-source', file: '.', says } as const
    return isFolder
      ? { name: `${path}/`, source: `${path}/index.md`, notice }
      : { name: path, source: path, notice }
  })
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

// The `nav` of mkdocs.yml, and literate-nav's lists of links.
import type { List, ListItem } from 'mdast'
import type { Document, Project } from 'tfw-project'
import { isRecord } from 'tfw-project/data'
import type { YamlFile } from 'tfw-project/files'
import { oneLine, textOf } from 'tfw-project/markdown'
import type { Finding, Point } from 'tfw-project/messages'
import { decodePath, isIndexName, joinPath } from 'tfw-project/paths'
import type { Arrangement, Entry } from '../arrangement.ts'
import { readPages } from './pages.ts'

/** Put the menus that the layout names over those of the menu files. */
export function addNamedMenus(
  project: Project,
  folders: ReadonlyMap<string, string>,
  arrangements: Map<string, Arrangement>,
  findings: Finding[],
): void {
  const { nav, lists } = project.layout.menu
  if (nav) arrangements.set('', readNav(project, nav, project.layout.pages.home, findings))
  for (const [source, output] of lists ? folders : []) {
    const path = joinPath(source, lists?.name ?? '')
    const document = project.isPage(path) ? project.document(path) : undefined
    const entries = document && readList(document)
    if (!entries) continue
    const isListed = entries.some((entry) => entry.kind === 'name' && entry.name === lists?.name)
    if (lists?.startsMenu && isIndexName(path) && !isListed)
      entries.unshift({ kind: 'name', name: lists.name })
    // No wildcard takes the list itself.
    const overrides = { ignore: ['inherit', { folder: output, glob: lists?.name ?? '' }] as const }
    arrangements.set(output, { dialect: 'pages', file: path, overrides, entries })
  }
}

function readNav(
  project: Project,
  config: YamlFile & { readonly path: string },
  base: string,
  findings: Finding[],
): Arrangement {
  // The config's own list of faults would stop the build as a broken config does.
  const file = config.apart('invalid-menu')
  const nav = isRecord(file.value) ? file.value.nav : undefined
  const arrangement = readPages({ ...file, value: { nav } }, project.settings.nav ?? {}, true)
  findings.push(...file.findings)
  const entries = project.layout.menu.lists
    ? arrangement.entries?.map(withWildcards)
    : arrangement.entries
  return { ...arrangement, entries, file: config.path, base, placeOf: file.placeOf }
}

function withWildcards(entry: Entry): Entry {
  if (entry.kind === 'section') return { ...entry, entries: entry.entries.map(withWildcards) }
  if (entry.kind !== 'name' || !entry.name.includes('*') || entry.name.includes('://')) return entry
  const pattern = {
    kind: 'pattern',
    glob: entry.name,
    mayBeEmpty: true,
    place: entry.place,
  } as const
  return entry.title ? { kind: 'section', title: entry.title, entries: [pattern] } : pattern
}

/** The list after `<!--nav-->`, else the page's last one. */
function readList(document: Document): Entry[] | undefined {
  const { children } = document.tree()
  const at = children.findIndex(
    (node) => node.type === 'html' && /^<!--\s*nav\s*-->/.test(node.value),
  )
  const lists = children.slice(at + 1).filter((node) => node.type === 'list')
  const list = at < 0 ? lists.at(-1) : lists[0]
  return list && entriesOf(list).map(withWildcards)
}

function entriesOf(list: List): Entry[] {
  return list.children.flatMap(({ children, position }: ListItem): Entry[] => {
    const [first] = children
    if (first?.type !== 'paragraph') return []
    const place: Point | undefined = position?.start
    const title = oneLine(textOf(first))
    const link = first.children.find((node) => node.type === 'link')
    const name = link && (link.url.includes('://') ? link.url : decodePath(link.url))
    const inner = children.flatMap((node) => (node.type === 'list' ? entriesOf(node) : []))
    if (inner.length === 0)
      return [name ? { kind: 'name', name, title, place } : { kind: 'name', name: title, place }]
    const own: Entry[] = name ? [{ kind: 'name', name, place }] : []
    return [{ kind: 'section', title, entries: [...own, ...inner] }]
  })
}

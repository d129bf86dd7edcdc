import type { Project } from 'tfw-project'
import { stringsFor } from 'tfw-project/internal/languages'
import { query } from 'tfw-project/internal/project'
import { didYouMean, type Finding } from 'tfw-project/messages'
import { folderOf, isIndexName, joinPath, looseKey } from 'tfw-project/paths'
import { languageOf } from 'tfw-project/site'
import { type Arrangement, rootDefaults } from './arrangement.ts'
import { type Base, foldersBase } from './base.ts'
import { type FolderNode, indexPageOf, madeNode, type Node, toTree } from './folder.ts'
import { generateIndexes } from './generate.ts'
import type { GeneratedPage, MenuItem, MenuSection } from './menu.ts'
import { type Pages, pagesInPlace, privateKindOf, readPageNodes } from './pages.ts'
import { readMenuFiles } from './read/menu-files.ts'
import { addNamedMenus } from './read/named.ts'
import { orderOf } from './read/pages.ts'
import { type Context, resolveMenu } from './resolve.ts'
import { contractBase, type TaskOutline } from './tfw/contract.ts'

export interface NavOptions {
  /** Where each source goes. Default: where it is. */
  readonly manifest?: Pages | undefined
  /** More pages, which join the menu like any other. */
  readonly generated?: readonly GeneratedPage[] | undefined
  /** The language of the menu's own words. Default: the project's. */
  readonly language?: string | undefined
}

export interface Nav {
  readonly menu: readonly MenuItem[]
  /** The index pages that were made, after the pages given as `generated`. */
  readonly pages: readonly GeneratedPage[]
  readonly tasks: readonly TaskOutline[]
  readonly findings: readonly Finding[]
}

/** The menu of a project, and an index page for each folder, task and phase that has none. */
export function buildNav(project: Project, options: NavOptions = {}): Nav {
  const { manifest = pagesInPlace(project), generated = [] } = options
  const settings = project.settings.nav ?? {}
  const words = stringsFor(options.language ?? languageOf(project)).menu
  const findings: Finding[] = []
  // As a query, so that an edit which changes no title leaves the menu alone.
  const sources = query(project, () => readPageNodes(project, manifest, words.home))
  const nodes = toTree([...sources, ...generated.map((each) => madeNode(each.output, each.title))])
  const byOutput = new Map(sources.map((node) => [node.output, node]))

  const files = readMenuFiles(project, manifest.folders, findings)
  addNamedMenus(project, manifest.folders, files, findings)
  const rules = project.layout.menu
  const contract = rules.base === 'contract' && contractBase(project, manifest, nodes, words)
  const base = contract || foldersBase(nodes)
  const hasIndex = ({ path }: FolderNode): boolean => !manifest.moved?.has(`${path}/index.md`)
  const siteOrder = orderOf(settings)
  const uses = (name: Arrangement['dialect']): boolean =>
    [...files.values()].some(({ dialect }) => dialect === name)
  const isPagesSite =
    siteOrder ||
    settings.collapse_single_pages !== undefined ||
    ((rules.dialect ? rules.dialect === 'pages' : uses('pages')) && !uses('nav'))
  const pagesOrder = { ...rootDefaults.sort, by: 'index-first', type: base.order } as const
  const loose = new Map([...nodes.values()].map((node) => [looseKey(node.path), node]))
  const sections = new Map<string, { title: string; children: readonly MenuItem[] }>()

  const context: Context = {
    nodes,
    findings,
    arrangementOf({ path }) {
      const own: Arrangement = files.get(path) ?? {
        dialect: isPagesSite ? 'pages' : 'nav',
        order: siteOrder,
        overrides: {},
      }
      const entries =
        own.entries ?? (own.order || own.overrides.sort ? undefined : base.entries.get(path))
      const order = own.order ?? (own.dialect === 'pages' ? pagesOrder : undefined)
      return path === base.unlisted
        ? { ...own, entries, order, dialect: 'nav', hide: true }
        : { ...own, entries, order }
    },
    find(folder, { file, base: from }, written) {
      const name = written.normalize().replaceAll('\\', '/')
      if (name.startsWith('/')) return undefined
      const source = file === undefined ? undefined : joinPath(from ?? folderOf(file), name)
      const moved = source && (manifest.pages.get(source) ?? manifest.folders.get(source))
      const path = moved || joinPath(folder.path, name)
      // `x.MD` and `x.markdown` were written as `x.md`.
      return path === folder.path
        ? undefined
        : (nodes.get(path) ??
            byOutput.get(path) ??
            (/\.(?:MD|markdown)$/.test(path) ? loose.get(looseKey(path)) : undefined))
    },
    privateKind: ({ file, base: from }, name) =>
      file === undefined
        ? undefined
        : privateKindOf(project, joinPath(from ?? folderOf(file), name.normalize())),
    titleOf: ({ path }) => base.titles.get(path),
    labelOf: ({ path }) => base.titles.get(path),
    levelOf: ({ dialect }) =>
      dialect === 'nav'
        ? settings.logs?.no_matches
        : settings.strict === false
          ? 'warning'
          : 'error',
    withIndex(section, folder) {
      sections.set(folder.path, section)
      if (settings.section_indexes === false) return section
      if (rules.sectionLink === 'first')
        return context.withListedIndex(section, context.arrangementOf(folder).entries?.[0])
      const isMade = rules.sectionLink === 'folder' && hasIndex(folder)
      if (!isMade && !indexPageOf(nodes, folder)) return section
      return withIndex(section, folder, nodes, base)
    },
    withListedIndex(section, first) {
      const isFirstUntitled = first?.kind === 'name' ? !first.title : rules.sectionLink !== 'folder'
      const position = section.children.findIndex((child, at) => {
        if (child.kind !== 'page' || child.anchor) return false
        const isFirst = at === 0 && isFirstUntitled
        if (rules.sectionLink === 'first') return isFirst
        return isIndexName(child.output) && (isFirst || rules.sectionLink === 'index')
      })
      return settings.section_indexes === false ? section : withIndexAt(section, position)
    },
  }

  const root = nodes.get('') as FolderNode
  checkRoot(files.get(''), project, findings)
  const resolved = resolveMenu(context, root, {
    ...rootDefaults,
    flatten: settings.collapse_single_pages ?? false,
  })
  const menu = placeSections(resolved, generated, findings, project.settingsFile?.path ?? '.')
  sections.set('', { title: words.home, children: menu })
  const indexes = generateIndexes({ nodes, sections, base, hasIndex })
  return {
    menu,
    pages: [...generated, ...indexes],
    tasks: contract ? contract.tasks : [],
    findings,
  }
}

/** Make a folder's own page the link of its section. */
function withIndex(
  section: MenuSection,
  folder: FolderNode,
  nodes: ReadonlyMap<string, Node>,
  { madeIndex }: Base,
): MenuSection {
  const page = indexPageOf(nodes, folder)
  const position = section.children.findIndex(
    (child) => child.kind === 'page' && child.output === page?.output,
  )
  // A page that the menu file leaves out, or that has an entry of its own, stays so.
  if (page) return withIndexAt(section, position)
  const index = {
    kind: 'page',
    title: section.title,
    output: joinPath(folder.path, 'index.md'),
  } as const
  return { ...section, index: { ...index, ...madeIndex } }
}

function withIndexAt(section: MenuSection, position: number): MenuSection {
  const listed = section.children[position]
  if (listed?.kind !== 'page') return section
  return {
    ...section,
    index: { ...listed, position },
    children: section.children.toSpliced(position, 1),
  }
}

function checkRoot(
  arrangement: Arrangement | undefined,
  project: Project,
  findings: Finding[],
): void {
  for (const key of ['title', 'hide'] as const) {
    if (!arrangement?.file || !arrangement[key]) continue
    findings.push({
      ruleId: 'ignored-menu-option',
      file: arrangement.file,
      place: arrangement.placeOf?.([key]),
      severity: project.settings.nav?.logs?.[`root_${key}`],
      reason: `\`${key}\` has no effect at the top level. Remove it.`,
      actual: key,
    })
  }
}

/** Name and move the top-level entries that hold generated pages. */
function placeSections(
  items: readonly MenuItem[],
  generated: readonly GeneratedPage[],
  findings: Finding[],
  file: string,
): MenuItem[] {
  const holds = (item: MenuItem, output: string): boolean =>
    item.kind === 'section'
      ? item.index?.output === output || item.children.some((child) => holds(child, output))
      : item.kind === 'page' && item.output === output
  const menu = [...items]
  for (const { output, section } of generated) {
    const from = section ? menu.findIndex((item) => holds(item, output)) : -1
    const [item] = from < 0 ? [] : menu.splice(from, 1)
    if (!item || !section) continue
    const beside = section.before ?? section.after
    const at = menu.findIndex(({ title }) => title === beside)
    if (beside && at < 0) {
      const reason = `The generated page \`${output}\` is to stand beside \`${beside}\`, which is not in the menu.${didYouMean(
        beside,
        menu.map(({ title }) => title),
      )}`
      findings.push({
        ruleId: 'unmatched-menu-entry',
        file,
        reason,
        actual: beside,
        subject: [output, beside],
      })
    }
    menu.splice(at < 0 ? from : at + Number(!section.before), 0, {
      ...item,
      title: section.title ?? item.title,
    })
  }
  return menu
}

// Arrangements and the folder tree to a menu. In each folder, named pages are placed first, then
// named folders from the deepest up, then patterns, so that nothing is listed twice by accident.

import { limits } from 'tfw-project/files'
import { type Finding, nearest, type Point, suggest } from 'tfw-project/messages'
import {
  below,
  decodePath,
  isIndexName,
  isMarkdown,
  joinPath,
  nameOf,
  schemeOf,
} from 'tfw-project/paths'
import {
  type Arrangement,
  type Entry,
  type Inherited,
  inherit,
  type Pattern,
} from './arrangement.ts'
import { type FolderNode, indexPageOf, type Node, type PageNode, titleFromName } from './folder.ts'
import { isIgnored, match } from './match.ts'
import type { MenuItem, MenuPage, MenuSection } from './menu.ts'
import { type Sortable, sortItems } from './sort.ts'

export interface Context {
  readonly nodes: ReadonlyMap<string, Node>
  arrangementOf(folder: FolderNode): Arrangement
  /** The node that a menu file means by a name: an output path, or a source beside the file. */
  find(folder: FolderNode, arrangement: Arrangement, name: string): Node | undefined
  /** Where such a name is that of a private page, or of a folder of them. */
  privateKind(arrangement: Arrangement, name: string): 'draft' | 'other' | undefined
  /** The title of a folder whose arrangement gives none, where the contract has one. */
  titleOf(folder: FolderNode): string | undefined
  /** The title of a page that the contract names. */
  labelOf(page: PageNode): string | undefined
  /** Give a folder's section its index page. */
  withIndex(section: MenuSection, folder: FolderNode): MenuSection
  /** The same for a section that a menu file lists the pages of. */
  withListedIndex(section: MenuSection, first: Entry | undefined): MenuSection
  /** The level of a message about an entry that matches nothing. */
  levelOf(arrangement: Arrangement): Finding['severity']
  readonly findings: Finding[]
}

/** An item, with what it is sorted by after its folder was flattened. */
interface Placed {
  readonly item: MenuItem
  readonly about: Sortable
}

interface Slot {
  readonly entry: Entry
  readonly node?: Node | undefined
  readonly slots?: Slot[]
  placed: Placed[]
}

const everything: Pattern = { kind: 'pattern', mayBeEmpty: true, isRest: true }
const depthOf = (node: Node | undefined): number => node?.path.split('/').length ?? 0

export function resolveMenu(context: Context, root: FolderNode, inherited: Inherited): MenuItem[] {
  const used = new Set<Node>([root])
  const opened = new Set<Node>([root])
  const resolved = new Map<Node, Placed[]>()

  function report(
    arrangement: Arrangement,
    place: Point | undefined,
    finding: Omit<Finding, 'file' | 'place'>,
  ): void {
    context.findings.push({ ...finding, file: arrangement.file ?? '', place })
  }

  function reportUnmatched(
    folder: FolderNode,
    arrangement: Arrangement,
    name: string,
    place: Point | undefined,
    severity = context.levelOf(arrangement),
  ): void {
    const names = [...context.nodes.keys()].flatMap((path) => below(folder.path, path) ?? [])
    const near = nearest(name, name.includes('*') ? [] : names.filter((each) => each !== name))
    const { hint, expected } = suggest(near, 'Fix or remove the entry.')
    report(arrangement, place, {
      ruleId: 'unmatched-menu-entry',
      severity,
      reason: `\`${name}\` matches no page or folder. ${hint}`,
      actual: name,
      expected,
    })
  }

  function placePage(page: PageNode, title = context.labelOf(page) ?? page.title): Placed {
    used.add(page)
    return {
      item: { kind: 'page', title, output: page.output },
      about: { ...page, isSection: false },
    }
  }

  function titleOf(folder: FolderNode, arrangement: Arrangement, own: Inherited): string {
    if (arrangement.title) return arrangement.title
    if (own.keepFolderNames) return nameOf(folder.path)
    const index = own.useIndexTitle ? indexPageOf(context.nodes, folder) : undefined
    return index?.statedTitle ?? context.titleOf(folder) ?? titleFromName(folder.path)
  }

  function placeFolder(folder: FolderNode, parent: Inherited, given?: string): Placed[] {
    const arrangement = context.arrangementOf(folder)
    const isPages = arrangement.dialect === 'pages'
    used.add(folder)
    if (opened.has(folder)) {
      const placed = isPages ? (resolved.get(folder) ?? []) : []
      // In `.pages`, both entries are one section, so the last title names it in both places.
      const [only] = placed
      if (
        given &&
        !arrangement.title &&
        only?.about.path === folder.path &&
        only.item.kind === 'section'
      )
        Object.assign(only.item, { title: given })
      return placed
    }
    if (isPages && arrangement.hide) return []
    opened.add(folder)
    const own = inherit(parent, arrangement.overrides)
    const title =
      (isPages ? arrangement.title : undefined) ?? given ?? titleOf(folder, arrangement, own)
    const children = placeEntries(folder, arrangement, own)
    const [only] = children
    const isFlat =
      children.length === 1 &&
      (arrangement.collapse ?? own.flatten) &&
      (isPages || only?.item.kind !== 'link')
    const item = context.withIndex(
      { kind: 'section', title, children: children.map((child) => child.item) },
      folder,
    )
    const placed =
      !only || isFlat
        ? children
        : [{ item, about: { path: folder.path, isSection: true, title, statedTitle: title } }]
    resolved.set(folder, placed)
    return placed
  }

  function placePattern(
    folder: FolderNode,
    arrangement: Arrangement,
    parent: Inherited,
    pattern: Pattern,
  ): Placed[] {
    const own = inherit(parent, pattern.overrides)
    const found = match(context.nodes, folder, pattern, own.ignore)
    if (!found) {
      const reason = `The pattern ran past the time limit of ${limits.patternMilliseconds} ms. Write it without nested repeats.`
      report(arrangement, pattern.place, { ruleId: 'limit-exceeded', reason })
    }
    const nodes = (found ?? []).filter(
      (node) => !used.has(node) && (node.kind === 'page' || !context.arrangementOf(node).hide),
    )
    if (found && nodes.length === 0 && !pattern.mayBeEmpty)
      reportUnmatched(folder, arrangement, pattern.glob ?? '*', pattern.place)
    const inTurn = nodes.toSorted(
      (left, right) =>
        Number(left.kind === 'folder') - Number(right.kind === 'folder') ||
        depthOf(right) - depthOf(left),
    )
    const placed = inTurn.flatMap((node) =>
      (node.kind === 'page' ? [placePage(node)] : placeFolder(node, own)).map((each) => ({
        ...each,
        node,
      })),
    )
    if (!arrangement.order) return sortItems(placed, own.sort, ({ about }) => about)
    // `.pages` sorts the folders themselves, whatever they collapse to.
    return sortItems(placed, arrangement.order, ({ node, about }) =>
      node.kind === 'page'
        ? about
        : {
            ...about,
            path: node.path,
            isSection: true,
            title: titleOf(node, context.arrangementOf(node), own),
          },
    )
  }

  /** A name that is neither a page nor a folder. */
  function placeOther(
    folder: FolderNode,
    arrangement: Arrangement,
    entry: Entry & { kind: 'name' },
  ): Placed[] {
    const { name, title, place } = entry
    const about = { path: folder.path, isSection: false, title: title ?? '', statedTitle: title }
    const [path = '', anchor] = name.split('#')
    const page = anchor && context.find(folder, arrangement, path)
    if (title && page && page.kind === 'page')
      return [
        {
          item: {
            kind: 'page',
            title,
            output: page.output,
            anchor: decodePath(anchor),
          } satisfies MenuPage,
          about,
        },
      ]
    // Its title goes with it. One that a config hides may stay listed, for another build.
    const kind = context.privateKind(arrangement, path)
    if (kind === 'draft')
      report(arrangement, place, {
        ruleId: 'unmatched-menu-entry',
        severity: title ? 'warning' : context.levelOf(arrangement),
        reason: `\`${name}\` is a draft, so the menu goes without it. Publish it, or remove the entry.`,
        actual: name,
      })
    if (kind) return []
    const scheme = schemeOf(name)
    const isUnsafe = /^(?:javascript|vbscript|data|file)$/i.test(scheme ?? '')
    const isDead = !scheme && isMarkdown(path)
    if (!title || isDead || isUnsafe)
      reportUnmatched(folder, arrangement, name, place, title ? 'warning' : undefined)
    return title && !isUnsafe
      ? [{ item: { kind: 'link', title, url: name, ...(isDead && { isDead }) }, about }]
      : []
  }

  function placeEntries(folder: FolderNode, arrangement: Arrangement, own: Inherited): Placed[] {
    const all: Slot[] = []
    const toSlot = (written: Entry): Slot => {
      if (written.kind === 'section')
        return { entry: written, slots: written.entries.map(toSlot), placed: [] }
      const node =
        written.kind === 'name' ? context.find(folder, arrangement, written.name) : undefined
      const isGlob =
        written.kind === 'name' &&
        !node &&
        !written.title &&
        !written.isDefault &&
        arrangement.dialect === 'nav'
      const slot: Slot = {
        entry: isGlob ? { kind: 'pattern', glob: written.name, place: written.place } : written,
        node,
        placed: [],
      }
      // The contract's own entries give way to the user's `hide` and `ignore`.
      const givesWay =
        written.kind === 'name' &&
        written.isDefault &&
        (!node ||
          used.has(node) ||
          isIgnored(node, own.ignore) ||
          (node.kind === 'folder' && context.arrangementOf(node).hide))
      if (!givesWay) all.push(slot)
      return slot
    }
    const index = arrangement.order
      ? []
      : folder.children.filter((child) => child.kind === 'page' && isIndexName(child.path))
    const usual = [
      ...index.map(({ path }): Entry => ({ kind: 'name', name: nameOf(path), isDefault: true })),
      everything,
    ]
    const slots = [
      ...(arrangement.entries ?? usual),
      ...(own.appendUnmatched && arrangement.dialect === 'nav' ? [everything] : []),
    ].map(toSlot)

    const turn = ({ node, entry }: Slot): number =>
      node?.kind === 'page'
        ? 0
        : node
          ? 1000 - depthOf(node)
          : entry.kind === 'pattern' && entry.isRest
            ? 2000
            : 1000
    for (const slot of all.sort((left, right) => turn(left) - turn(right))) {
      const { entry, node } = slot
      if (entry.kind === 'pattern') slot.placed = placePattern(folder, arrangement, own, entry)
      else if (entry.kind !== 'name') continue
      else if (!node) slot.placed = placeOther(folder, arrangement, entry)
      else
        slot.placed =
          node.kind === 'page'
            ? [placePage(node, entry.title)]
            : placeFolder(node, own, entry.title)
    }

    const collect = ({ entry, slots: inner = [], placed }: Slot): Placed[] => {
      if (entry.kind !== 'section') return placed
      const children = inner.flatMap(collect).map(({ item }) => item)
      const title = entry.title || (children[0]?.title ?? '')
      const page = entry.index
      if (entry.isDefault && children.length === 0) return []
      const section: MenuSection = { kind: 'section', title, children }

      const item = page
        ? { ...section, index: { ...page, position: 0 } }
        : entry.isDefault
          ? section
          : context.withListedIndex(section, entry.entries[0])
      return [
        {
          item,
          about: { path: joinPath(folder.path), isSection: true, title, statedTitle: title },
        },
      ]
    }
    return slots.flatMap(collect)
  }

  const arrangement = context.arrangementOf(root)
  return placeEntries(root, arrangement, inherit(inherited, arrangement.overrides)).map(
    ({ item }) => item,
  )
}

// The symbol table of one page. It depends on that page alone, so an edit disturbs no other.
import type { Heading, List, Nodes, Paragraph, Root, Table, TableCell } from 'mdast'
import type { Document } from 'tfw-project'
import {
  artifact,
  artifactTypes,
  boardRowsOf,
  hasWord,
  holdsText,
  idFamily,
  lineOf,
  looseKey,
  nameOf,
  outlineOf,
  plainHyphens,
  stemOf,
  taskKey,
  textOf,
  tfwPath,
  walk,
  weakMemoize,
  words,
} from 'tfw-project/internal'
import { familyOfId, idKey, idPattern } from '../id.ts'

export interface Definition {
  readonly id: string
  readonly kind: 'row' | 'heading' | 'item'
  readonly anchor: string
  readonly line: number
  /** Where its anchor goes. */
  readonly block: TableCell | Heading | Paragraph
  /** The lines of later rows that define it again. */
  readonly repeats: number[]
  /** It may only speak of the id, as `**AC-2 needs a test**` does, so a definition elsewhere wins. */
  readonly isRemark?: boolean
}

/** Anchors are settled once the whole page is read. */
type Draft = Omit<Definition, 'anchor'> & { readonly anchor?: string }

export interface SymbolTable {
  readonly tree: Root
  /** By `idKey`; Task Board rows by `boardKey`. */
  readonly definitions: ReadonlyMap<string, Definition>
  readonly labels: ReadonlySet<string>
  /** The text of plain list items that start with an id: `- D18: …`. */
  readonly descriptions: ReadonlyMap<string, string>
  readonly families: ReadonlySet<string>
  /** The line of each anchor that we add. */
  readonly anchors: ReadonlyMap<string, number>
  /** Blocks whose first word defines or labels an id, and so cites nothing. */
  readonly declaring: ReadonlySet<Nodes>
}

/**
 * Marks the keys of numbered items that are found only where their page is named, as in
 * `HL APP-3 P2`. A bare `P2` too often means another list.
 */
export const listed = 'listed '

/** Headings under which rows numbered 1, 2… can be cited. */
const numberedFamilies: readonly [family: string, heading: RegExp][] = [
  [idFamily.candidate, hasWord('candidatesHeading')],
  [idFamily.observation, hasWord('observationsHeading')],
  [listed + idFamily.observation, hasWord('debtHeading')],
  [listed + idFamily.principle, hasWord('principlesHeading')],
  [listed + idFamily.question, hasWord('questionsHeading')],
]

const leadingId = new RegExp(String.raw`^(${idPattern})(?![\p{L}\p{N}_])`, 'u')
const startsList = /^(?:[-–/+]|\.\.|, ?| [+×&] )(?:\p{Lu}+-?)?\d|^-\p{L}/u
const pageNames = [stemOf(tfwPath.knowledgeIndex), stemOf(tfwPath.debt), ...artifactTypes]
const namesAnotherFile = new RegExp(
  String.raw`^[\s:]*(?:[([]|${words('from', 'in')} )[^()[\]]{0,40}?(?:\.md\b|\b(?:${pageNames.join('|')})\d?\b)`,
  'u',
)

export function boardKey(task: string): string {
  return `task ${taskKey(task)}`
}

function mayHoldBoard(path: string): boolean {
  const key = looseKey(path)
  return key === looseKey(tfwPath.readme) || key.endsWith(looseKey(tfwPath.boardSnapshot))
}

export const symbolsOf = weakMemoize(
  (document: Document): SymbolTable => readSymbols(document, document.tree()),
)

export function readSymbols(document: Document, tree: Root): SymbolTable {
  const { headings, anchors: ownAnchors } = outlineOf(document)
  const slugLines = new Map(headings.map(({ anchor, line }) => [anchor, line]))
  const board = mayHoldBoard(document.path) ? boardRowsOf(document) : undefined
  const found = new Map<string, Draft>()
  const isSpec = nameOf(document.path).split(/[-_.]/)[0] === artifact.spec
  const isArtifact = /(?:^|\/)[A-Z]{2,}[-_.][^/]*$/.test(document.path)
  const descriptions = new Map<string, string>()
  const aliases = new Map<string, string>()
  const labels = new Set<string>()
  const declaring = new Set<Nodes>()
  const open: { depth: number; family: string | undefined }[] = []
  const textIn = (node: Nodes): string => plainHyphens(textOf(node)).trim()

  function define(key: string, definition: Omit<Draft, 'repeats'>): void {
    const first = found.get(key)
    const { kind, line, isRemark } = definition
    if (!first || (kind === 'row' && first.kind !== 'row') || (first.isRemark && !isRemark))
      found.set(key, { ...definition, repeats: [] })
    else if (kind === 'row') first.repeats.push(line)
  }

  function defineNumber(
    number: string | number,
    kind: Definition['kind'],
    block: Definition['block'],
    line: number,
  ): void {
    const family = open.at(-1)?.family
    const key = `${family}${Number(number)}`
    const name = family?.replace(listed, '')
    if (!name) return
    const anchor = `${name.toLowerCase()}-${Number(number)}`
    // Working notes list their own points under such headings.
    const isRemark = kind === 'item' && !isArtifact && !family?.startsWith(listed)
    define(key, { id: name + Number(number), kind, block, line, anchor, isRemark })
  }

  function label(id: string, block: Nodes): void {
    labels.add(idKey(id))
    declaring.add(block)
  }

  function readTable({ children: [head, ...rows] }: Table): void {
    for (const cell of head?.children ?? []) {
      // Research names its dimensions in column headers: `D1: Storage`.
      const id = /^(\p{Lu}\d{1,3})(?::| \(| [\p{L}—–])/u.exec(textIn(cell))?.[1]
      if (id) label(id, cell)
    }
    for (const row of rows) {
      const [cell] = row.children
      if (!cell) continue
      const line = lineOf(row)
      const task = board?.get(line)
      const text = textIn(cell)
      const number = /^[#№]?(\d{1,4})\.?$/.exec(text)?.[1]
      const id = leadingId.exec(text)?.[1]
      const rest = text.slice(id?.length)
      if (task) define(boardKey(task.id), { id: task.id, kind: 'row', block: cell, line })
      else if (number) defineNumber(number, 'row', cell, line)
      else if (id && !/[\p{L}\p{N}]/u.test(rest)) {
        define(idKey(id), { id, kind: 'row', block: cell, line })
        declaring.add(cell)
        // Some tables number their candidates F1, F2, and are cited as FC#1.
        const family = open.at(-1)?.family
        if (family && /^(?:F|O|OB|OBS)$/.test(familyOfId(id)))
          aliases.set(idKey(id).replace(/^\D+/, family), idKey(id))
      } else if (id && !namesAnotherFile.test(rest) && !startsList.test(rest)) label(id, cell)
    }
  }

  function readLeading(
    block: Heading | Paragraph,
    kind: 'heading' | 'item' | 'label',
    line: number,
  ): void {
    const first = block.children.find(
      (child) => child.type === 'strong' || textOf(child).trim() !== '',
    )
    const lead = first?.type === 'delete' ? first.children[0] : first
    if (kind !== 'heading' && lead?.type !== 'strong') {
      const described =
        kind === 'item' && lead?.type === 'text'
          ? /^([A-Z]+-?\d+)[:.] /.exec(lead.value)?.[1]
          : undefined
      if (described) descriptions.set(idKey(described), textIn(block))
      // A spec's checklist defines its criteria with no bold.
      if (!isSpec || !described?.startsWith(idFamily.criterion)) return
    }
    const text = textIn(block).replace(/^[^\p{L}\p{N}§]{1,6}/u, '')
    const id = leadingId.exec(text)?.[1]
    const rest = text.slice(id?.length)
    if (!id || namesAnotherFile.test(rest) || startsList.test(rest)) return
    if (kind !== 'label') {
      const title = kind === 'item' && lead ? textIn(lead) : text
      const isRemark = /^(?:['’]s)? \p{Ll}/u.test(title.slice(title.indexOf(id) + id.length))
      define(idKey(id), { id, kind, block, line, isRemark })
      declaring.add(block)
    } else if (/^\p{Lu}\d+[:.] /u.test(text)) label(id, block)
  }

  function readList(list: List, isTop: boolean): void {
    for (const [index, item] of list.children.entries()) {
      const [block] = item.children
      if (block?.type !== 'paragraph') continue
      readLeading(block, 'item', lineOf(item))
      if (list.ordered && isTop && !declaring.has(block))
        defineNumber((list.start ?? 1) + index, 'item', block, lineOf(item))
    }
  }

  walk(tree, (node, parent) => {
    if (node.type === 'heading') {
      while ((open.at(-1)?.depth ?? 0) >= node.depth) open.pop()
      const text = textOf(node)
      const own =
        node.depth > 1 ? numberedFamilies.find(([, pattern]) => pattern.test(text))?.[0] : undefined
      // A numbered subsection, such as 7.2 under "7. Principles", has a subject of its own.
      const outer = open.at(-1)?.family
      const isApart = outer?.startsWith(listed) && /^\d+\.\d/.test(text)
      open.push({ depth: node.depth, family: own ?? (isApart ? undefined : outer) })
      readLeading(node, 'heading', lineOf(node))
    } else if (node.type === 'table') readTable(node)
    else if (node.type === 'list') readList(node, parent?.type === 'root')
    else if (node.type === 'paragraph' && parent?.type !== 'listItem')
      readLeading(node, 'label', lineOf(node))
    return node.type !== 'table' && !holdsText(node)
  })

  const definitions = new Map<string, Definition>()
  const anchors = new Map<string, number>()
  const boardFirst = [...found].sort(
    ([left], [right]) => Number(right.startsWith('task ')) - Number(left.startsWith('task ')),
  )
  for (const [key, definition] of boardFirst) {
    let anchor = definition.anchor ?? definition.id.toLowerCase().replace(/\s/g, '-')
    // Hosts give a heading its own id, so a row of the same name has to step aside.
    while (anchors.has(anchor) || (slugLines.get(anchor) ?? definition.line) !== definition.line)
      anchor += '-row'
    definitions.set(key, { ...definition, anchor })
    anchors.set(anchor, definition.line)
  }
  for (const [alias, key] of aliases) {
    const definition = definitions.get(key)
    if (definition && !definitions.has(alias)) definitions.set(alias, definition)
  }
  const families = new Set([...definitions.keys()].map(familyOfId))
  for (const anchor of ownAnchors) if (slugLines.has(anchor)) anchors.delete(anchor)
  return { tree, definitions, labels, descriptions, families, anchors, declaring }
}

// The symbol table of one page. It depends on that page alone, so an edit disturbs no other.

import type { Root } from 'mdast'
import type { Document } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { lineOf, outlineOf } from 'tfw-project/markdown'
import { habits } from '../conventions/habits.ts'
import { familyOfId, numberOfId } from '../id.ts'
import type { Definition, Entry, Section } from './entry.ts'
import { readEntries } from './read.ts'
import { countedLeads, lookalikesAmong } from './series.ts'
import { endLineOf, type TextBlock, textBlocksOf } from './text-blocks.ts'

/** A row or item that its number can name, within its section. */
export interface Item {
  readonly number: number
  readonly section: Section
  readonly definition: Definition
}

export interface SymbolTable {
  /** The one that counts for each `idKey`, and the convention's keyed rows. */
  readonly definitions: ReadonlyMap<string, Definition>
  /** For an id that several rows define, or else several items: all of them, in order. */
  readonly repeats: ReadonlyMap<string, readonly Definition[]>
  readonly labels: ReadonlySet<string>
  /** Labels and look-alikes, which only a citation that names the page can mean. */
  readonly byNameOnly: ReadonlyMap<string, Definition>
  readonly items: readonly Item[]
  /** The text of plain list items that start with an id: `- D18: …`. */
  readonly descriptions: ReadonlyMap<string, string>
  readonly families: ReadonlySet<string>
  /** All that has an anchor, by that anchor. */
  readonly anchored: ReadonlyMap<string, Definition>
  /** The text blocks whose first word defines or labels an id, and so cites nothing. */
  readonly declaring: readonly number[]
}

const strength = ({ kind, isRemark }: Entry): number => (kind === 'row' ? 2 : isRemark ? 0 : 1)

export function readSymbols(document: Document, tree: Root): SymbolTable {
  const { entries: read, headerLabels, descriptions, declaring } = readEntries(document, tree)
  const indexes = new Map(read.map(({ block }) => [block, -1]))
  const declaringAt: number[] = []
  textBlocksOf(tree).forEach((block, index) => {
    if (indexes.has(block)) indexes.set(block, index)
    if (declaring.has(block)) declaringAt.push(index)
  })
  const counted = countedLeads(read)
  const entries = read.map((each) => (counted.has(each) ? { ...each, isRemark: false } : each))
  const lookalikes = lookalikesAmong(entries)
  const { anchored, define } = anchoring(document, indexes)
  const withRole = (...roles: Entry['role'][]): Entry[] =>
    entries.filter(({ role }) => roles.includes(role))

  // Links are out there to the anchors that come first, so the later ones step aside.
  const groups = [...withRole('keyed'), ...withRole('id', 'numberedId')]
  const strongest = [...groupBy(groups, ({ key }) => key).values()].map((same) => {
    const most = same.reduce((best, each) => Math.max(best, strength(each)), 0)
    return same.filter((each) => strength(each) === most) as [Entry, ...Entry[]]
  })
  const definitions = new Map<string, Definition>()
  const byNameOnly = new Map<string, Definition>()
  for (const [first] of strongest)
    (lookalikes.has(first) ? byNameOnly : definitions).set(first.key, define(first))
  const repeats = new Map(
    strongest
      .filter((same) => same.length > 1 && definitions.has(same[0].key) && same[0].role !== 'keyed')
      .map((same) => [same[0].key, same.map(define)]),
  )
  for (const label of withRole('label'))
    if (!definitions.has(label.key) && !byNameOnly.has(label.key))
      byNameOnly.set(label.key, define(label))
  for (const { key, id, section } of withRole('id')) {
    // Some tables number their candidates F1, F2, and are cited as FC#1.
    const alias = habits.aliasFamilies.includes(familyOfId(id)) && section?.family
    const definition = alias && definitions.get(key)
    if (definition && definition.kind === 'row' && !definitions.has(key.replace(/^\D+/, alias)))
      definitions.set(key.replace(/^\D+/, alias), definition)
  }

  // A row with both a number and an id is cited by the number, and anchored by the id.
  const byLine = new Map([...anchored.values()].map((each) => [each.line, each]))
  const items = new Map<number, Item>()
  for (const entry of entries) {
    const { role, line, section, key, id } = entry
    if (!section || role === 'keyed' || lookalikes.has(entry)) continue
    const definition = byLine.get(line) ?? (role === 'number' ? define(entry) : undefined)
    const number = role === 'number' ? Number(key) : numberOfId(id)
    if (!definition) continue
    byLine.set(line, definition)
    // A lead-in such as `**Step 4:**` says more than the item's place in its list.
    if (!items.has(line) || definition.isNumbered !== true)
      items.set(line, { number, section, definition })
  }
  return {
    definitions,
    repeats,
    labels: new Set([...headerLabels, ...withRole('label').map(({ key }) => key)]),
    byNameOnly,
    items: [...items.values()],
    descriptions,
    families: new Set([...definitions.keys()].map(familyOfId)),
    anchored,
    declaring: declaringAt,
  }
}

/** `define` gives an entry its anchor, the first time that it is asked. */
function anchoring(
  document: Document,
  indexes: ReadonlyMap<TextBlock, number>,
): {
  anchored: Map<string, Definition>
  define(entry: Entry): Definition
} {
  const slugLines = new Map(outlineOf(document).headings.map(({ anchor, line }) => [anchor, line]))
  const anchored = new Map<string, Definition>()
  const known = new Map<Entry, Definition>()
  const counts = new Map<string, number>()
  return {
    anchored,
    define(entry) {
      const { id, kind, line, block, holder, isRemark, isNearMiss, isNumbered } = entry
      let definition = known.get(entry)
      if (definition) return definition
      const own = entry.anchor ?? id.toLowerCase().replace(/\s/g, '-')
      const count = (counts.get(`${entry.key} ${own}`) ?? 0) + 1
      counts.set(`${entry.key} ${own}`, count)
      let anchor = count > 1 ? `${own}--${count}` : own
      // Hosts give a heading its own id, so a row of the same name has to step aside.
      while (anchored.has(anchor) || (slugLines.get(anchor) ?? line) !== line) anchor += '-row'
      const leadEndLine = kind === 'row' ? line : endLineOf(block) || line
      definition = {
        id,
        kind,
        anchor,
        line,
        endLine: holder.type === 'listItem' ? endLineOf(holder) || line : leadEndLine,
        leadEndLine,
        headerLine: holder.type === 'table' ? lineOf(holder) : undefined,
        block: indexes.get(block) ?? -1,
        isRemark,
        isNearMiss,
        isNumbered,
      }
      anchored.set(anchor, definition)
      known.set(entry, definition)
      return definition
    },
  }
}

// One walk over a page, for all that may be cited in it.
import type { Heading, Root } from 'mdast'
import type { Document } from 'tfw-project'
import { holdsText, lineOf, textOf, walk } from 'tfw-project/markdown'
import { hasWord } from 'tfw-project/words'
import { habits } from '../conventions/habits.ts'
import { type Entry, listed, type Reading, type Section } from './entry.ts'
import { readLead, readList } from './leads.ts'
import { readStrayRows, readTable } from './rows.ts'

const { itemKinds, numberedFamilies } = habits
const kindHeadings = itemKinds.map(({ name, heading }) => [name, hasWord(heading)] as const)
const anyKind = hasWord(...itemKinds.map(({ heading }) => heading))

/** The number that a heading starts with, and all that leads up to its words. */
export const headingNumber = /^[^\p{L}\p{N}]*(\d{1,3}(?:\.\d{1,3})*[a-z]?)(?=[.):]?(?:\s|$))/u

function readSection(node: Heading, outer: Section | undefined): Section {
  const text = node.depth > 1 ? textOf(node) : ''
  const kinds = anyKind.test(text)
    ? kindHeadings.flatMap(([name, pattern]) => (pattern.test(text) ? name : []))
    : []
  // A numbered subsection, such as 7.2 under "7. Principles", has a subject of its own.
  const isApart = /^\d+\.\d/.test(text)
  const inherited = isApart && outer?.family?.startsWith(listed) ? undefined : outer?.family
  return {
    depth: node.depth,
    line: lineOf(node),
    number: headingNumber.exec(text)?.[1] ?? outer?.number,
    family: numberedFamilies.find(([, pattern]) => pattern.test(text))?.[0] ?? inherited,
    kinds: kinds.length > 0 || isApart ? kinds : (outer?.kinds ?? []),
  }
}

export function readEntries(document: Document, tree: Root): Reading & { entries: Entry[] } {
  const entries: Entry[] = []
  const open: Section[] = []
  const reading: Reading = {
    habits: habits.of(document),
    section: undefined,
    declaring: new Set(),
    holder: tree,
    headerLabels: new Set(),
    descriptions: new Map(),
    counted: new Map(),
    add(entry, section = reading.section) {
      // In one shape, which keeps V8's lookups quick.
      const { role, key, id, kind, anchor, block, line, column, isRemark, isNearMiss, isNumbered } =
        entry
      const { holder } = reading
      entries.push({
        role,
        key,
        id,
        kind,
        anchor,
        block,
        line,
        column,
        isRemark,
        isNearMiss,
        isNumbered,
        section,
        holder,
      })
    },
    addNumber(number, at) {
      const { family, kinds = [], number: within } = reading.section ?? {}
      const name = family?.replace(listed, '')
      if (family && name) {
        // Working notes list their own points under such headings.
        const isRemark =
          at.kind === 'item' && !reading.habits.isFormal && !family.startsWith(listed)
        const anchor = `${name.toLowerCase()}-${number}`
        const id = name + number
        reading.add({ role: 'numberedId', key: family + number, id, anchor, isRemark, ...at })
      } else if (kinds[0] || (within && reading.habits.isFormal)) {
        const id = kinds[0] ? `${kinds[0]} ${number}` : `§${within} #${number}`
        const anchor = `${kinds[0]?.toLowerCase() ?? `item-${within}`}-${number}`
        reading.add({ role: 'number', key: String(number), id, anchor, isNumbered: true, ...at })
      }
    },
  }

  walk(tree, (node, parent) => {
    reading.holder = node
    if (node.type === 'heading') {
      while ((open.at(-1)?.depth ?? 0) >= node.depth) open.pop()
      // An id in a heading is an item of the section above.
      reading.section = open.at(-1)
      readLead(reading, node, 'heading', lineOf(node))
      reading.section = readSection(node, open.at(-1))
      open.push(reading.section)
    } else if (node.type === 'table') readTable(reading, node)
    else if (node.type === 'list') readList(reading, node, parent?.type === 'root')
    else if (node.type === 'paragraph' && parent?.type !== 'listItem') {
      readLead(reading, node, 'paragraph', lineOf(node))
      readStrayRows(reading, node)
    }
    return node.type !== 'table' && !holdsText(node)
  })
  return { ...reading, entries }
}

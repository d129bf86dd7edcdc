// What headings, list items and bold lead-ins define.
import type { Heading, List, Paragraph } from 'mdast'
import { lineOf, textOf } from 'tfw-project/markdown'
import { words } from 'tfw-project/words'
import { habits } from '../conventions/habits.ts'
import { familyOfId, idKey, idPattern, numberOfId } from '../id.ts'
import { type Entry, type Reading, textIn } from './entry.ts'

const { itemKinds, pageNames } = habits

const leadingId = new RegExp(String.raw`^(${idPattern})(?![\p{L}\p{N}_])`, 'u')
const startsList = /^(?:[-–/+]|\.\.|, ?| [+×&] )(?:\p{Lu}+-?)?\d|^-\p{L}/u
const pageName = String.raw`(?:\.md\b|\b(?:${pageNames.join('|')})\d?\b)`
const namesAnotherFile = new RegExp(
  String.raw`^[\s:]*(?:[([]|${words('from', 'in')} )[^()[\]]{0,40}?${pageName}`,
  'u',
)

const namesPage = new RegExp(pageName)

/** The id that a text starts with, and the rest, unless that makes it a citation. */
export function leadingIdIn(text: string): { id: string; rest: string } | undefined {
  const id = leadingId.exec(text)?.[1]
  const rest = text.slice(id?.length)
  return id && !namesAnotherFile.test(rest) && !startsList.test(rest) ? { id, rest } : undefined
}

const closingId = new RegExp(String.raw` \((${idPattern})\)[:.]?$`, 'u')

const plainId = /^([^\p{L}\p{N}\p{P}\s]{1,3} )?([A-Z]+-?\d+)[:.] /u

/** A `paragraph` only labels its id, unless the paragraphs count from 1. */
export function readLead(
  reading: Reading,
  block: Heading | Paragraph,
  place: 'heading' | 'item' | 'paragraph',
  line: number,
): void {
  const first = block.children.find(
    (child) => child.type === 'strong' || /[\p{L}\p{N}]/u.test(textOf(child)),
  )
  const lead = first?.type === 'delete' ? first.children[0] : first
  let isNearMiss: true | undefined
  const isPlain = place !== 'heading' && lead?.type !== 'strong'
  if (isPlain) {
    const start = place === 'item' && lead?.type === 'text' ? plainId.exec(lead.value) : undefined
    const [, mark, described] = start ?? []
    if (!described) return
    reading.descriptions.set(idKey(described), textIn(block))
    const plain = reading.habits.plainItem(described, Boolean(mark))
    if (!plain) return
    isNearMiss = plain.isNearMiss
  }
  const text = textIn(block).replace(/^[^\p{L}\p{N}§]{1,6}/u, '')
  const title = place === 'item' && lead ? textIn(lead) : text
  const kind = place === 'heading' ? 'heading' : 'item'
  const { id } = leadingIdIn(text) ?? {}
  if (!id && place !== 'heading' && readNamedItem(reading, block, text, line)) return
  if (!id) {
    const closing = place === 'item' && !namesPage.test(title) && closingId.exec(title)?.[1]
    // In `**Naming (D28):**` the id may as well be cited, unless the list counts from 1 or the
    // page is where such ids are defined.
    if (closing)
      reading.add({
        role: 'id',
        key: idKey(closing),
        id: closing,
        kind,
        block,
        line,
        isRemark: !reading.habits.isHomeOf(familyOfId(closing)),
        isNearMiss: true,
      })
    return
  }
  if (place === 'paragraph' && !/^\p{Lu}\d+[:.] /u.test(text)) return
  const isRemark = /^(?:['’]s)? \p{Ll}/u.test(title.slice(title.indexOf(id) + id.length))
  const [family, number] = [familyOfId(id), numberOfId(id)]
  const counts = place === 'paragraph' && number === (reading.counted.get(family) ?? 0) + 1
  if (counts) reading.counted.set(family, number)
  const role = place === 'paragraph' && !counts ? 'label' : 'id'
  reading.add({ role, key: idKey(id), id, kind, block, line, isRemark, isNearMiss })
  reading.declaring.add(block)
}

const namedItem = new RegExp(
  String.raw`^(?:${itemKinds.map(({ word }) => `(${words(word)})`).join('|')}) [#№]?(\d{1,3})(?=:|\. | [(—–-]|$)`,
  'u',
)

/** `**Rule 3:** …` is an item wherever it stands. */
function readNamedItem(
  reading: Reading,
  block: Entry['block'],
  text: string,
  line: number,
): boolean {
  const match = namedItem.exec(text)
  const kind = itemKinds.find((_, at) => match?.[at + 1])?.name
  const key = match?.at(-1)
  if (!kind || !key) return false
  const { depth = 1, number } = reading.section ?? {}
  const [id, anchor] = [`${kind} ${key}`, `${kind.toLowerCase()}-${key}`]
  reading.add(
    { role: 'number', key, id, anchor, kind: 'item', block, line, isNumbered: true },
    { depth, line, number, family: undefined, kinds: [kind] },
  )
  return true
}

export function readList(reading: Reading, list: List, isTop: boolean): void {
  for (const [index, item] of list.children.entries()) {
    const [block] = item.children
    if (block?.type !== 'paragraph') continue
    const line = lineOf(item)
    reading.holder = item
    readLead(reading, block, 'item', line)
    if (!isTop || !reading.section || reading.declaring.has(block)) continue
    // A bullet may carry its own number: `- ✅ 1. …`.
    const number = list.ordered
      ? (list.start ?? 1) + index
      : Number(/^[^\p{L}\p{N}§]{0,6}(\d{1,3})[.)] /u.exec(textIn(block))?.[1])
    if (!Number.isNaN(number)) reading.addNumber(number, { kind: 'item', block, line })
  }
}

// What the theme needs to know of a table: how wide its cells run, and what its columns are called.
import type { Element } from 'hast'
import { hasWord } from 'tfw-project/words'
import { classesOf, element, textIn } from './element.ts'

const statusColumn = hasWord('statusColumn')

/** From this many rows, a table can be filtered and sorted. */
const registerRows = 12

/** The theme has a rule for each column up to this one. */
const mostLabels = 10

export function elementsIn({ children }: Element): Element[] {
  return children.filter((child) => child.type === 'element')
}

/** An id, a date or a status reads badly when it wraps, and a sentence when it is squeezed. */
export function sizeCell(cell: Element, holdsId: boolean): void {
  const value = textIn(cell)
  const isTight = value.length <= 14 && (holdsId || (value.length > 3 && /[-\s]/.test(value)))
  const isProse = value.length > 70 && /(?:\S+\s+){8}|[\u3040-\u9fff]/.test(value.slice(0, 400))
  const size = isTight ? 'tight' : isProse ? 'long' : /\S{19}/.test(value) && 'path'
  if (size) addClass(cell, size)
}

function addClass(cell: Element | undefined, name: string): void {
  if (cell) cell.properties.className = [...classesOf(cell), name]
}

/** The table in the box that scrolls it. */
export function boxTable(table: Element): { box: Element; columns: number } {
  const rows = elementsIn(table).flatMap((part) =>
    part.tagName === 'tr' ? part : elementsIn(part),
  )
  const [head = [], ...body] = rows.map(elementsIn)
  const box = element('div', { className: ['table'] }, [table])
  const isGrid =
    head.every(({ tagName }) => tagName === 'th') &&
    elementsIn(table)
      .map(({ tagName }) => tagName)
      .join() === 'thead,tbody' &&
    body.every((cells) => cells.length === head.length && cells.every(isSingle))
  const hasProse = body.some((cells) => cells.some((cell) => classesOf(cell).includes('long')))
  const isRegister = isGrid && body.length >= registerRows
  const asCards =
    isGrid &&
    head.length > 2 &&
    head.length <= mostLabels &&
    (hasProse || (isRegister && head.length > 3))
  box.properties.className = [
    'table',
    ...(asCards ? ['cards'] : []),
    ...(isRegister ? ['register'] : []),
  ]
  if (asCards)
    box.properties.style = head
      .map((cell, at) => `--c${at + 1}:${cssString(textIn(cell))}`)
      .join(';')
  if (isGrid && hasProse && head.length > 4) {
    const sizes = head.map((_, at) =>
      body.reduce((sum, cells) => sum + textIn(cells[at] ?? table).length, 0),
    )
    addClass(head[sizes.indexOf(Math.max(...sizes))], 'fullest')
  }
  const status = isRegister && head.find((cell) => statusColumn.test(textIn(cell)))
  if (status) addClass(status, 'status')
  return { box, columns: head.length }
}

function isSingle({ properties }: Element): boolean {
  return !properties.colSpan && !properties.rowSpan
}

function cssString(text: string): string {
  return `'${text.slice(0, 60).replace(/[^\p{L}\p{N} #?]/gu, (mark) => `\\${mark.codePointAt(0)?.toString(16)} `)}'`
}

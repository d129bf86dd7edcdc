// What a task cites on the left, and what cites it on the right: tasks, and the project's decisions.
import type { Page } from 'tfw-compiler'
import {
  detailsOf,
  detailsOfCompilation,
  escapeHtml,
  fromRoot,
  indexIn,
  rowAt,
  type TaskOutline,
  taskOf,
} from 'tfw-compiler/internal'
import { encodePath, groupBy } from 'tfw-project/internal'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

interface Neighbour {
  readonly label: string
  readonly title: string
  readonly href: string
  readonly isTask: boolean
}

const shown = 8
const size = { width: 560, node: 132, row: 34, top: 26 }

export function renderTaskPicture(context: Context, view: View, task: TaskOutline): string {
  const { compilation } = context
  const pages = task.pages.flatMap(({ output }) => context.pages.get(output) ?? [])

  const known = new Map<string, Neighbour[]>()
  function neighbourAt(page: Page | undefined, anchor: string | undefined): Neighbour[] {
    const key = `${page?.output}#${anchor?.startsWith('d') ? anchor : ''}`
    const found = known.get(key) ?? describe(page, anchor)
    known.set(key, found)
    return found
  }

  function describe(page: Page | undefined, anchor: string | undefined): Neighbour[] {
    const other = page && taskOf(compilation, page.output)
    if (!page || other === task || page.translation) return []
    if (other)
      return [
        {
          label: other.id,
          title: other.title ?? other.id,
          href: context.toPage(view, indexIn(compilation, other.folder)),
          isTask: true,
        },
      ]
    if (!anchor || !/^d-?\d+$/.test(anchor)) return []
    return [
      {
        label: anchor.toUpperCase(),
        title: page.title,
        href: context.toPage(view, page.output, `#${encodePath(anchor)}`),
        isTask: false,
      },
    ]
  }

  const cites = pages.flatMap((page) =>
    detailsOf(page).citations.flatMap(({ target }) =>
      target && target.source !== detailsOf(page).path
        ? neighbourAt(compilation.page(fromRoot(page, target.source)), target.anchor)
        : [],
    ),
  )
  const citedBy = pages
    .flatMap(({ source }) => detailsOfCompilation(compilation).incoming(source ?? ''))
    .flatMap(({ page, citation }) => neighbourAt(page, rowAt(page, citation.line)?.anchor))
  const sides = [cites, citedBy].map((all) =>
    [...groupBy(all, ({ href }) => href).values()]
      .sort((left, right) => right.length - left.length)
      .flatMap(([first]) => first ?? []),
  )
  const rows = Math.max(...sides.map(({ length }) => Math.min(length, shown + 1)))
  if (rows === 0) return ''

  const middle = size.top + (rows * size.row) / 2
  const centre = (size.width - size.node) / 2
  const box = (x: number, y: number, label: string): string => {
    // A dated id is told apart by its last part.
    const name = label.replace(/^.*\d{8}(?:-\d{6})?_+(?=.)/, '')
    const short = name.length > 15 ? `${name.slice(0, 14)}…` : name
    return `<rect x="${x}" y="${y - 13}" width="${size.node}" height="26" rx="7"/><text x="${x + size.node / 2}" y="${y + 4.5}">${escapeHtml(short)}</text>`
  }
  const columns = sides.map((side, index) => {
    const x = index === 0 ? 1 : size.width - size.node - 1
    const [from, to] = index === 0 ? [x + size.node, centre] : [x, centre + size.node]
    const first = middle - ((Math.min(side.length, shown + 1) - 1) * size.row) / 2
    const nodes = side.slice(0, shown).map(({ label, title, href, isTask }, row) => {
      const y = first + row * size.row
      const edge = `<path d="M${from} ${y}C${(from + to) / 2} ${y} ${(from + to) / 2} ${middle} ${to} ${middle}"/>`
      return `${edge}<a href="${escapeHtml(href)}"${isTask ? '' : ' class="decision"'}><title>${escapeHtml(`${label}: ${title}`)}</title>${box(x, y, label)}</a>`
    })
    const caption = (y: number, text: string): string =>
      `<text class="caption" x="${x + size.node / 2}" y="${y}">${text}</text>`
    const more =
      side.length > shown
        ? caption(first + shown * size.row, `${view.words.more}: ${side.length - shown}`)
        : ''
    return side.length > 0
      ? caption(14, index === 0 ? view.words.cites : view.words.citedBy) + nodes.join('') + more
      : ''
  })
  const svg = `<svg viewBox="0 0 ${size.width} ${size.top + rows * size.row}" role="group" aria-label="${view.words.links}">${columns.join('')}<g class="own">${box(centre, middle, task.id)}</g></svg>`
  return `<section class="picture"><h2>${view.words.links}</h2>${svg}</section>`
}

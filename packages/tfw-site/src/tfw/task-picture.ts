// What a task cites on the left, and what cites it on the right: tasks, and the project's decisions.
// A box has no sentence to be judged by, so only citations that name their target count.
import { indexIn, type Page, type TaskOutline, unitOf } from 'tfw-compiler'
import { escapeHtml } from 'tfw-compiler/html'
import { spotAt } from 'tfw-compiler/internal/core'
import { incomingOf, statementAt } from 'tfw-compiler/internal/trace'
import { groupBy } from 'tfw-project/data'
import { encodePath } from 'tfw-project/paths'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

interface Neighbour {
  readonly label: string
  readonly title: string
  readonly href: string
  readonly isTask: boolean
}

const shown = 6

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
    const other = page && unitOf(compilation, page.output)
    if (!page || other === task || page.translation) return []
    if (other)
      return [
        {
          label: other.id,
          title: other.title ?? '',
          href: context.toPage(view, indexIn(compilation, other.folder)),
          isTask: true,
        },
      ]
    if (!anchor || !/^d-?\d+$/.test(anchor)) return []
    return [
      {
        label: anchor.toUpperCase(),
        title: statementAt(page, anchor) ?? page.title,
        href: context.toPage(view, page.output, `#${encodePath(anchor)}`),
        isTask: false,
      },
    ]
  }

  const cites = pages.flatMap((page) =>
    page.citations.flatMap(({ target, basis }) =>
      target && basis === 'named' && target.source !== page.source
        ? neighbourAt(compilation.page(target.source), target.anchor)
        : [],
    ),
  )
  const citedBy = pages
    .flatMap((page) => incomingOf(compilation, page))
    .filter(({ citation }) => citation.basis === 'named')
    .flatMap(({ page, citation }) => neighbourAt(page, spotAt(page, citation.line)?.anchor))
  const sides = [cites, citedBy].map((all) =>
    [...groupBy(all, ({ href }) => href).values()]
      .sort((left, right) => right.length - left.length)
      .flatMap(([first]) => first ?? []),
  )
  const rows = Math.max(...sides.map(({ length }) => Math.min(length, shown)))
  if (rows === 0) return ''

  const { words } = view
  const [left, right] = sides.map((side, index) => {
    if (side.length === 0) return ''
    const rest = side.slice(shown)
    const more = `<details><summary>${words.more}: ${rest.length}</summary>${listOf(rest)}</details>`
    const caption = `<h3>${index === 0 ? words.cites : words.citedBy}</h3>`
    const column = `<div>${caption}${listOf(side.slice(0, shown))}${rest.length > 0 ? more : ''}</div>`
    const lines = linesOf(Math.min(side.length, shown), rows, index === 0)
    return index === 0 ? column + lines : lines + column
  })
  const own = `<b>${escapeHtml(shortId(task.id))}</b>`
  return `<section class="picture" style="--rows:${rows}"><h2>${words.links}</h2><div>${left}${own}${right}</div></section>`
}

function listOf(neighbours: readonly Neighbour[]): string {
  const items = neighbours.map(
    ({ label, title, href, isTask }) =>
      `<li><a class="cite${isTask ? '' : ' decision'}" href="${escapeHtml(href)}"><b>${escapeHtml(shortId(label))}</b> ${escapeHtml(title)}</a>`,
  )
  return `<ul>${items.join('')}</ul>`
}

/** Curves from the middle of each of `count` rows to the middle of all of them. */
function linesOf(count: number, rows: number, isLeft: boolean): string {
  const [from, to] = isLeft ? [0, 2] : [2, 0]
  const curves = Array.from({ length: count }, (_, row) => {
    const y = row * 2 + 1
    return `M${from} ${y}C1 ${y} 1 ${rows} ${to} ${rows}`
  })
  return `<svg viewBox="0 0 2 ${rows * 2}" preserveAspectRatio="none" aria-hidden="true"><path d="${curves.join('')}"/></svg>`
}

/** A dated id is told apart by its last part. */
function shortId(id: string): string {
  return id.replace(/^.*\d{8}(?:-\d{6})?_+(?=.)/, '')
}

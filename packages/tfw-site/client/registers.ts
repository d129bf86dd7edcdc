// Long tables can be filtered and sorted. The choice is kept in the URL, so it can be shared.
import { all, anchorOf, create, words } from './page.ts'

/** With more statuses than this, the column is free text. */
const mostStatuses = 10

const textOf = (node: Element | undefined): string => node?.textContent?.trim() ?? ''
const fold = (text: string): string => text.toLowerCase().replaceAll('ё', 'е')

/** `✅ Closed (fixed in APP-3)` is `✅ Closed`. */
function statusIn(cell: Element | undefined): string {
  const start = textOf(cell).split(/\s*(?:[(:,;—–→]|\.(?:\s|$)| - )|\s\S*\d/)[0]
  return (start?.trim() || textOf(cell)).slice(0, 30) || '—'
}

export function setUpRegisters(): void {
  for (const [at, box] of all('article .register').entries()) setUp(box, at > 0 ? `${at + 1}` : '')
}

function setUp(box: HTMLElement, suffix: string): void {
  const table = box.querySelector('table')
  const body = table?.tBodies[0]
  if (!table || !body) return
  const headers = [...(table.rows[0]?.cells ?? [])]
  const statusAt = headers.findIndex((cell) => cell.matches('.status'))
  const rows = [...body.rows].map((row) => ({
    row,
    text: fold([...row.cells].map(textOf).join(' ')),
    status: statusIn(row.cells[statusAt]),
  }))
  const statuses = Map.groupBy(statusAt < 0 ? [] : rows, ({ status }) => status)
  const given = new URLSearchParams(location.search)
  const state = { filter: '', status: '', sort: '' }
  const keys = Object.keys(state) as (keyof typeof state)[]
  for (const key of keys) state[key] = given.get(key + suffix) ?? ''

  const input = create('input', {
    type: 'search',
    placeholder: words.filter,
    'aria-label': words.filter,
  })
  const count = create('output')
  const chips = [...(statuses.size > 1 && statuses.size <= mostStatuses ? statuses : [])]
    .sort((left, right) => right[1].length - left[1].length)
    .map(([status]) => create('button', { type: 'button', value: status }, status, create('small')))

  function show(): void {
    const wanted = fold(state.filter).split(/\s+/)
    const matching = new Set(rows.filter(({ text }) => wanted.every((word) => text.includes(word))))
    for (const each of rows)
      each.row.hidden = !matching.has(each) || (state.status !== '' && each.status !== state.status)
    for (const chip of chips) {
      chip.ariaPressed = String(chip.value === state.status)
      const own = statuses.get(chip.value)?.filter((each) => matching.has(each))
      chip.lastElementChild?.replaceChildren(String(own?.length))
    }
    const shown = rows.filter(({ row }) => !row.hidden).length
    count.value = shown < rows.length ? `${shown} ${words.of} ${rows.length}` : ''
    input.value = state.filter
  }

  function sort(): void {
    const column = Math.abs(Number(state.sort)) - 1
    const sign = Math.sign(Number(state.sort)) || 0
    const { compare } = new Intl.Collator(undefined, { numeric: true })
    const keyOf = ({ row }: (typeof rows)[number]): string => textOf(row.cells[column])
    const sorted = rows.toSorted((left, right) => sign * compare(keyOf(left), keyOf(right)))
    body?.append(...sorted.map(({ row }) => row))
    for (const [at, cell] of headers.entries())
      cell.ariaSort = at !== column ? null : sign > 0 ? 'ascending' : 'descending'
  }

  function change(changes: Partial<typeof state>): void {
    Object.assign(state, changes)
    const url = new URL(location.href)
    for (const key of keys)
      if (state[key]) url.searchParams.set(key + suffix, state[key])
      else url.searchParams.delete(key + suffix)
    history.replaceState(history.state, '', url)
    if ('sort' in changes) sort()
    show()
  }

  /** A citation must never land on a row that is hidden. */
  function reveal(): void {
    const row = document.getElementById(anchorOf(location))?.closest('tr')
    if (!row?.hidden || !body?.contains(row)) return
    change({ filter: '', status: '' })
    row.scrollIntoView()
  }

  input.addEventListener('input', () => change({ filter: input.value }))
  for (const chip of chips)
    chip.addEventListener('click', () =>
      change({ status: state.status === chip.value ? '' : chip.value }),
    )
  for (const [at, cell] of headers.entries()) {
    if (!textOf(cell) || cell.querySelector('a')) continue
    const button = create('button', { type: 'button' }, ...cell.childNodes)
    const order = [`${at + 1}`, `-${at + 1}`, '']
    button.addEventListener('click', () =>
      change({ sort: order[order.indexOf(state.sort) + 1] ?? `${at + 1}` }),
    )
    cell.append(button)
  }
  box.before(create('div', { class: 'filters' }, input, ...chips, count))
  addEventListener('hashchange', reveal)
  if (state.sort) sort()
  show()
  reveal()
}

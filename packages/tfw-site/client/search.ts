import type { SearchResult } from 'tfw-search'
import { loadText } from './load.ts'
import { all, create, isOffline, siteRoot, themeUrl, words } from './page.ts'
import { fillChoices, renderHits } from './search-results.ts'

const pageSize = 12
const input = create('input', {
  type: 'text',
  role: 'combobox',
  placeholder: words.searchHint,
  'aria-label': words.search,
  'aria-controls': 'tfw-results',
  'aria-expanded': 'false',
  'aria-autocomplete': 'both',
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: 'false',
  enterkeyhint: 'go',
})
const ghost = create('span', { class: 'ghost', 'aria-hidden': 'true' })
const close = create('button', { type: 'button', class: 'icon close', 'aria-label': words.close })
const status = create('p', { role: 'status' })
const kind = create('select', { 'aria-label': words.kind, hidden: '' })
const task = create('select', { 'aria-label': words.task, hidden: '' })
const list = create('div', {
  id: 'tfw-results',
  role: 'listbox',
  'aria-label': words.results,
  tabindex: '-1',
})
const dialog = create(
  'dialog',
  { class: 'search', 'aria-label': words.search },
  create('div', { class: 'field' }, ghost, input, close),
  create('div', { class: 'narrow' }, status, kind, task),
  list,
  create('p', { class: 'keys' }, words.searchKeys),
)
document.body.append(dialog)

let turn = 0
let shownTurn = 0
let limit = pageSize
let chosen = 0
let last: SearchResult | undefined
let opensWhenShown = false

async function startWorker(): Promise<Worker> {
  const url = themeUrl('search-worker.js')
  const worker = new Worker(
    isOffline ? URL.createObjectURL(new Blob([await loadText(new URL(url))])) : url,
  )
  worker.addEventListener('error', () => show(undefined))
  worker.addEventListener('message', async ({ data }) => {
    if ('need' in data) {
      const text = await loadText(new URL(`_tfw/search/${data.need}`, siteRoot)).catch(
        () => undefined,
      )
      worker.postMessage({ name: data.need, text })
    } else if (data.turn === turn) show(data.result)
  })
  return worker
}

const worker = startWorker()
worker.catch(() => show(undefined))

let pause: ReturnType<typeof setTimeout> | undefined

function showChoices(): void {
  fillChoices(kind, words.anyKind, last?.kinds)
  fillChoices(task, words.anyTask, last?.groups)
}

function ask(): void {
  const url = new URL(location.href)
  const query = dialog.open ? input.value : ''
  if (query) url.searchParams.set('q', query)
  else url.searchParams.delete('q')
  history.replaceState(history.state, '', url)
  ghost.replaceChildren()
  if (!last) status.textContent = query && words.searching
  const options = { kind: kind.value, group: task.value, perPage: 2 }
  const message = { turn: ++turn, query, limit, options }
  worker.then(
    (started) => started.postMessage(message),
    () => show(undefined),
  )
}

function show(result: SearchResult | undefined): void {
  const isFirst = !last?.total
  last = result
  shownTurn = turn
  list.replaceChildren(...(result ? renderHits(result) : []))
  // A list of hundreds of tasks costs more than the hits, so it waits for a pause in typing.
  clearTimeout(pause)
  if (isFirst || (result?.groups?.length ?? 0) < 50) showChoices()
  else pause = setTimeout(showChoices, 250)
  input.ariaExpanded = String(list.children.length > 0)
  const found = result?.correction
    ? `${words.didYouMean} “${result.correction}”: ${result.total}`
    : `${result?.isPartial ? words.partial : words.results}: ${result?.total}`
  status.textContent = !result
    ? words.searchFailed
    : !input.value.trim()
      ? ''
      : result.total > 0
        ? found
        : words.noResults
  if (result?.completion)
    ghost.replaceChildren(create('i', {}, input.value), result.completion.slice(input.value.length))
  choose(chosen, limit === pageSize)
  if (opensWhenShown) all('a', list)[chosen]?.click()
  opensWhenShown = false
}

function choose(index: number, scrolls = true): void {
  const options = all('a', list)
  chosen = Math.max(0, Math.min(index, options.length - 1))
  for (const [at, option] of options.entries()) option.ariaSelected = String(at === chosen)
  const option = options[chosen]
  if (option) input.setAttribute('aria-activedescendant', option.id)
  else input.removeAttribute('aria-activedescendant')
  if (scrolls) option?.scrollIntoView({ block: 'nearest' })
}

function restart(): void {
  limit = pageSize
  chosen = 0
  ask()
}

for (const field of [input, kind, task]) field.addEventListener('input', restart)
input.addEventListener('keydown', (event) => {
  if (event.isComposing) return
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    choose(chosen + (event.key === 'ArrowDown' ? 1 : -1))
  else if (event.key === 'Enter' && shownTurn !== turn) opensWhenShown = true
  else if (event.key === 'Enter') all('a', list)[chosen]?.click()
  else if (event.key === 'Tab' && !event.shiftKey && ghost.textContent && last?.completion) {
    input.value = last.completion
    restart()
  } else return
  event.preventDefault()
})

list.addEventListener('scroll', () => {
  const isAtEnd = list.scrollTop + list.clientHeight > list.scrollHeight - 120
  if (!isAtEnd || !last || last.hits.length < limit) return
  limit += pageSize
  ask()
})
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || target === close) dialog.close()
})
dialog.addEventListener('close', ask)
addEventListener('tfw-search', (event) => {
  if (!dialog.open) dialog.showModal()
  const { detail } = event as CustomEvent<string | undefined>
  if (detail) input.value = detail
  else input.select()
  input.focus()
  restart()
})

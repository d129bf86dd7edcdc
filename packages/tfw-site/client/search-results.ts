// The hits, grouped by page, and the lists that narrow them.
import { rangesOf, type SearchHit, type SearchResult } from 'tfw-search'
import { withMarks } from './marks.ts'
import { create, isOffline, siteRoot, words } from './page.ts'

export function renderHits({ hits, terms }: SearchResult): HTMLElement[] {
  const marked = (text: string) => withMarks(text, rangesOf(text, terms))
  let count = 0

  function option(
    { url, page, heading, excerpt, ranges, group }: SearchHit,
    at: number,
  ): HTMLElement {
    const target = new URL(url, siteRoot)
    if (isOffline && target.pathname.endsWith('/')) target.pathname += 'index.html'
    target.searchParams.set('h', terms.join(' '))
    const task = group && !page.includes(group) ? ` · ${group}` : ''
    const head = [
      create('strong', {}, ...marked(heading || page)),
      create('small', {}, at > 0 ? '' : heading ? page + task : task.slice(3)),
    ]
    return create(
      'a',
      { href: target.href, role: 'option', id: `tfw-result-${count++}`, tabindex: '-1' },
      create('div', {}, ...head),
      create('p', {}, ...withMarks(excerpt, ranges)),
    )
  }

  return [...Map.groupBy(hits, ({ url }) => url.split('#')[0]).values()].map((own) =>
    create('div', { role: 'group', 'aria-label': own[0]?.page ?? '' }, ...own.map(option)),
  )
}

/** A list stays out of sight until it has something to choose between. */
export function fillChoices(
  select: HTMLSelectElement,
  any: string,
  counts: SearchResult['kinds'] = [],
): void {
  const { value } = select
  const all =
    !value || counts.some(([label]) => label === value) ? counts : [[value, 0] as const, ...counts]
  const names: Record<string, string> = {
    reference: words.reference,
    knowledge: words.knowledge,
    task: words.task,
    notes: words.notes,
  }
  select.replaceChildren(
    new Option(any, ''),
    ...all
      .slice(0, 200)
      .map(([label, count]) => new Option(`${names[label] ?? label} (${count})`, label)),
  )
  select.value = value
  select.hidden = !value && all.length < 2
}

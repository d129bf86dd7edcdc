// The entries that a query names outright: an id, a page, or a spot in a page.
import { forEachPosting, type OpenIndex } from './files.ts'
import type { Query } from './parse.ts'
import { commonStart } from './stem.ts'
import { idTerm, nameTerm, sectionTerm, termsOf } from './terms.ts'

const most = { definitions: 200, pages: 3 }

export async function namedBy(index: OpenIndex, { text, all }: Query): Promise<number[]> {
  /** The heaviest first. */
  async function entriesOf(term: string): Promise<number[]> {
    const found: [number, number][] = []
    forEachPosting(await index.exactly(term), (entry, weight) => {
      found.push([entry, weight * (index.factors[entry] ?? 1)])
    })
    return found.sort((left, right) => right[1] - left[1]).map(([entry]) => entry)
  }
  const pagesCalled = (name: string): Promise<number[]> =>
    entriesOf(nameTerm(termsOf(name.replace(/\.(?:md|markdown)\b/i, ''), true)))

  /** `RF APP-18 §6`, `process.md F11`, `conventions §Naming`. */
  async function spots(): Promise<number[]> {
    const [, name, spot] =
      /^([^§]+)§.*?([^§\s]+-?\d+(?<=\p{L}-?\d+))$/u.exec(text.trim()) ??
      /^([^§]+)§\s*(.+)$/.exec(text.trim()) ??
      /^(.+?)[\s#/]+(\p{L}+[-.]? ?#?\d+)$/u.exec(text.trim()) ??
      []
    const pages = name && spot ? (await pagesCalled(name)).map(index.pageOf) : []
    if (!spot || pages.length === 0) return []
    const number = /^\d+(?:\.\d+)*/.exec(spot)?.[0]
    const [word = ''] = termsOf(spot, true).sort((left, right) => right.length - left.length)
    const found = await entriesOf(
      number ? sectionTerm(number) : /\d$/.test(spot) ? idTerm(spot) : word,
    )
    const within = pages.flatMap(
      ({ first, end }) => found.find((entry) => first <= entry && entry < end) ?? [],
    )
    return within.length > 0 || !text.includes('§') ? within : pages.map(({ first }) => first)
  }

  if (all.length === 0) return []
  const [defined, titled, pages, inPages, inOtherForms] = await Promise.all([
    /\d/.test(text) ? entriesOf(idTerm(text)) : [],
    entriesOf(nameTerm(all)),
    pagesCalled(text),
    spots(),
    all.length > 1 ? entriesOf(nameTerm(all.map(commonStart))) : [],
  ])
  const named = [...new Set([...inPages, ...titled, ...pages, ...inOtherForms])].slice(
    0,
    most.pages,
  )
  return [...new Set([...defined.slice(0, most.definitions), ...named])]
}

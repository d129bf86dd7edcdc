// From a word of a query to its postings: in any of its forms, or with a typo fixed.
import SearchableMap from 'minisearch/SearchableMap'
import type { OpenIndex } from './files.ts'
import type { Shard } from './format.ts'
import { startsOf } from './stem.ts'
import { isIdeographic } from './terms.ts'

export interface Word {
  readonly written: string
  /** What its terms start with. */
  readonly starts: readonly string[]
  readonly rows: Shard
  readonly isCorrected?: boolean
}

export function createLookUp(
  index: OpenIndex,
): (written: string, isOpen: boolean) => Promise<Word> {
  let dictionary: SearchableMap<true> | undefined

  async function formsOf(written: string, isOpen: boolean): Promise<Word> {
    if (!isOpen && written.length === 1 && !isIdeographic(written))
      return { written, starts: [written], rows: await index.exactly(written) }
    const starts = startsOf(written)
    const found = await Promise.all(starts.map(index.starting))
    return {
      written,
      starts: starts.filter((_, at) => at === 0 || found[at]?.length),
      rows: found.flat(),
    }
  }

  /** Of the nearest terms, the one in most entries. */
  async function correct(written: string): Promise<string | undefined> {
    dictionary ??= SearchableMap.from(
      (await index.words()).map((term) => [term, true] as const),
    ) as SearchableMap<true>
    const sorted = (term: string): string => [...term].sort().join('')
    const near = [...dictionary.fuzzyGet(written, 2)]
    // Two letters swapped are two edits, but one slip.
    const slips = near.filter(([term, [, edits]]) => edits <= 1 || sorted(term) === sorted(written))
    const closest = slips.length > 0 || written.length < 8 ? slips : near
    const rows = await Promise.all(closest.slice(0, 4).map(([term]) => index.exactly(term)))
    return rows.flat().sort((left, right) => right[1].length - left[1].length)[0]?.[0]
  }

  return async (written, isOpen) => {
    const word = await formsOf(written, isOpen)
    if (word.rows.length > 0) return word
    // An index may have filed `C++` under its letter alone.
    if (/^\w[+#]/.test(written)) return formsOf(written.slice(0, 1), false)
    const meant = written.length < 4 || /\d/.test(written) ? undefined : await correct(written)
    return meant ? { ...(await formsOf(meant, false)), isCorrected: true } : word
  }
}

/** The commonest word that starts as this one does. */
export function completionOf({ written, rows, isCorrected }: Word): string | undefined {
  if (isCorrected || isIdeographic(written) || /\d$/.test(written)) return undefined
  const [best] = rows
    .filter(([term]) => term.startsWith(written))
    .sort((left, right) => right[1].length - left[1].length)
  return best?.[0].slice(written.length) || undefined
}

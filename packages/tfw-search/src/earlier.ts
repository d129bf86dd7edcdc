// Finding the words of every page is most of an index's cost. So those of a page that is as it
// was are taken from the index before, under the entries' new numbers.
import type { Shard } from './format.ts'

export interface EarlierIndex {
  /** Its `terms-<n>.json` files. */
  readonly shards: readonly Uint8Array[]
  /** How many entries each of its pages had. */
  readonly sizes: readonly number[]
}

export interface Carried {
  /** Have a page's entries start at `first`. Says no unless pages are taken in their old order. */
  take(page: number, first: number): boolean
  /** Each term of the pages that were taken, with their postings among those that are `fresh`. */
  mergedWith(fresh: (term: string) => readonly number[] | undefined): Iterable<[string, number[]]>
}

export function carryOver({ shards, sizes }: EarlierIndex): Carried {
  const starts = [0]
  for (const size of sizes) starts.push((starts.at(-1) as number) + size)
  const numbers = new Int32Array(starts.at(-1) as number).fill(-1)
  let lastTaken = -1

  function merged(old: readonly number[], fresh: readonly number[]): number[] {
    const list: number[] = []
    let [last, oldEntry, freshEntry, next] = [0, 0, 0, 0]
    function addFreshBefore(end: number): void {
      for (; next < fresh.length && freshEntry + (fresh[next] as number) < end; next += 2) {
        freshEntry += fresh[next] as number
        list.push(freshEntry - last, fresh[next + 1] as number)
        last = freshEntry
      }
    }
    for (let at = 0; at < old.length; at += 2) {
      oldEntry += old[at] as number
      const entry = numbers[oldEntry] ?? -1
      if (entry < 0) continue
      if (next < fresh.length) addFreshBefore(entry)
      list.push(entry - last, old[at + 1] as number)
      last = entry
    }
    addFreshBefore(Number.POSITIVE_INFINITY)
    return list
  }

  return {
    take(page, first) {
      if (page <= lastTaken) return false
      lastTaken = page
      for (let at = 0; at < (sizes[page] ?? 0); at++)
        numbers[(starts[page] as number) + at] = first + at
      return true
    },
    *mergedWith(fresh) {
      const decoder = new TextDecoder()
      for (const shard of lastTaken < 0 ? [] : shards) {
        for (const [term, old] of JSON.parse(decoder.decode(shard)) as Shard) {
          const list = merged(old, fresh(term) ?? [])
          if (list.length > 0) yield [term, list]
        }
      }
    },
  }
}

import { distance } from 'fastest-levenshtein'

const numbersIn = (name: string): string => name.match(/[1-9]\d*|0(?!\d)/g)?.join() ?? ''
const titleOf = (name: string): string =>
  /^[#§]?\d[\d.-]*[ .)-]+(\p{L}{3}.*)/u.exec(name)?.[1] ?? name

/** A near number is another item, unless the title after it is the same: `#3-tests`, `#4-tests`. */
const isSameItem = (one: string, other: string): boolean =>
  numbersIn(one) === numbersIn(other) || titleOf(one) === titleOf(other)

/** The candidate that `written` is most likely a slip for. The first wins a tie. */
export function nearest(written: string, candidates: Iterable<string>): string | undefined {
  const wanted = written.toLowerCase()
  let best: string | undefined
  const most = Math.max(2, Math.floor(wanted.length / 5))
  let bound = Math.min(most, Math.ceil(wanted.length / 2)) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bound || candidate === written) continue
    const own = candidate.toLowerCase()
    const edits = distance(wanted, own)
    if (edits >= bound || !isSameItem(wanted, own)) continue
    best = candidate
    bound = edits
  }
  return best
}

/** A sentence to end a message with, or '' where nothing is near. */
export function didYouMean(written: string, candidates: Iterable<string>): string {
  const name = nearest(written, candidates)
  return name === undefined ? '' : ` Did you mean \`${name}\`?`
}

/** The end of a reason, and its `expected`: the name that may be meant, or else `advice`. */
export function suggest(
  name: string | undefined,
  advice: string,
): { hint: string; expected: string[] } {
  return name === undefined
    ? { hint: advice, expected: [] }
    : { hint: `Did you mean \`${name}\`?`, expected: [name] }
}

const compared = 200

/** `nearest`, for many questions. Of many names, it tries those that start or end most alike. */
export function indexNames(names: readonly string[]): (written: string) => string | undefined {
  if (names.length <= compared) return (written) => nearest(written, names)
  const orders = [(name: string) => name, (name: string) => [...name].reverse().join('')].map(
    (turn) => {
      const keyOf = (name: string): string => turn(name.toLowerCase())
      const entries = names
        .map((name) => ({ name, key: keyOf(name) }))
        .sort((left, right) => Number(left.key > right.key) - Number(left.key < right.key))
      return { keyOf, sorted: entries.map(({ name }) => name), keys: entries.map(({ key }) => key) }
    },
  )
  return (written) =>
    nearest(
      written,
      orders.flatMap(({ keyOf, sorted, keys }) => {
        const key = keyOf(written)
        let low = 0
        for (let high = keys.length; low < high; ) {
          const middle = (low + high) >> 1
          if ((keys[middle] ?? '') < key) low = middle + 1
          else high = middle
        }
        return sorted.slice(Math.max(0, low - compared / 10), low + compared / 10)
      }),
    )
}

import { words } from 'tfw-project/words'
import type { Mention } from './mention.ts'

/** A paragraph, cell or heading as the words of citations in it, with what stands around it. */
export interface Passage {
  /** Code spans, images and the like are blanked with U+FFFC. */
  readonly text: string
  /** Its words that may be parts of citations, each a mention by itself. */
  readonly atoms: readonly Mention[]
  readonly line: number
  /** Its first id is the one that it defines or labels. */
  readonly isDeclaring: boolean
  /** All the passages of its row or list item, which are about one thing. */
  readonly entry: readonly Passage[] | undefined
  /** Its index in `entry`. */
  readonly place: number
  /** What introduces it: its column's header, the paragraph before its list, its heading. */
  readonly above: readonly Passage[]
  /** The text of its column's header, and of its heading. */
  readonly header: string
  readonly heading: string
}

/** A citation looks at no more neighbours than this, so that a long line takes linear time. */
export const sight = 24

/** The other passages of its row or item, the nearest first. */
export function passagesBeside(passage: Passage, side: 'before' | 'after'): Passage[] {
  const { entry = [], place } = passage
  return side === 'before'
    ? entry.slice(Math.max(0, place - sight), place).reverse()
    : entry.slice(place + 1, place + 1 + sight)
}

/** A full stop after a short word, as in `см.` or `e.g.`, ends no sentence. */
const sentenceEnd = /[.!?](?<=[\p{L}\p{N}\uFFFC]{3}.|[\d)"»*].)\s+(?=[\p{Lu}§\uFFFC"«(])/gu

/** Sentences are looked for this far from a citation. */
const reach = 400

export function sentenceAround(
  text: string,
  { start, end }: Pick<Mention, 'start' | 'end'>,
): { start: number; end: number } {
  const from = Math.max(0, start - reach)
  const sentence = { start: from, end: Math.min(text.length, end + reach) }
  for (const { index, 0: mark } of text.slice(from, sentence.end).matchAll(sentenceEnd)) {
    if (from + index < start) sentence.start = from + index + mark.length
    else if (from + index >= end) return { start: sentence.start, end: from + index }
  }
  return sentence
}

const afterSee = new RegExp(String.raw`(?<!\p{L})${words('see')}\s?$`, 'u')

export function pointsHere(text: string, { start }: Mention): boolean {
  return afterSee.test(text.slice(Math.max(0, start - 10), start))
}

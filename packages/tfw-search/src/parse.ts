// What a query asks for.

import { stopWords } from './languages.ts'
import { termsOf } from './terms.ts'

export interface Query {
  readonly text: string
  /** Every word, as typed. */
  readonly all: readonly string[]
  /** Those that an entry should have. */
  readonly wanted: readonly string[]
  /** The words of each quoted phrase. */
  readonly phrases: readonly (readonly string[])[]
  /** It is a question or a sentence, whose words the answer need not all have. */
  readonly isQuestion: boolean
  /** The word that may still be being typed. */
  readonly open: string | undefined
}

const mostWords = 12

export function parseQuery(typed: string): Query {
  const text = typed.normalize()
  const all = termsOf(text, true).slice(0, mostWords)
  const phrases = (text.match(/["“«][^"“”«»]+["”»]/g) ?? [])
    .map((phrase) => termsOf(phrase, true))
    .filter(({ length }) => length > 0)
  const last = /[\s"”»?]$/.test(text) ? undefined : all.at(-1)
  // One letter of a next word says nothing yet, and would only make hits drop out.
  const isBegun = all.length > 1 && /^\p{Ll}$/u.test(last ?? '')
  const whole = isBegun ? all.slice(0, -1) : all
  const telling = whole.filter((term) => !stopWords.has(term))
  const wanted = [...new Set(telling.length > 0 ? telling : whole)]
  const isAsked = stopWords.has(whole[0] ?? '') || /\?\s*$/.test(text)
  const isQuestion = telling.length > (isAsked ? 1 : 2)
  return { text, all, wanted, phrases, isQuestion, open: last === wanted.at(-1) ? last : undefined }
}

/** Whether these words stand side by side in a text, in this order. */
export function hasPhrase(text: string, phrase: readonly string[]): boolean {
  return ` ${termsOf(text, true).join(' ')} `.includes(` ${phrase.join(' ')} `)
}

// Which page a mention takes from the one before it.

import { itemKinds } from 'tfw-project/tfw'
import { words } from 'tfw-project/words'
import type { NameRule } from '../scan/grammar.ts'
import { inSectionOf, isBare } from '../scan/inherit.ts'
import { amended, hasName, lentBy, type Mention, mentionAt } from '../scan/mention.ts'
import { inTask, merged } from './page-name.ts'

/** A word that says what an id is, between it and its page: `RF decision D1`. */
export const kindWord = new RegExp(`^,? ${words(...itemKinds.map(({ word }) => word))} $`)

const isRow = ({ spot }: Mention): boolean => spot?.kind === 'id' || spot?.kind === 'item'
const isBareRow = (mention: Mention): boolean =>
  isRow(mention) && !hasName(mention) && !mention.spot?.section

function withPageOf(last: Mention, mention: Mention, inherited: Mention['inherited']): Mention {
  const page = merged(mention.page, lentBy(last))
  return amended(mention, { page, inherited, isLoose: mention.isLoose ?? last.isLoose })
}

/** The first that fits decides. */
export const nameRules: readonly NameRule[] = [
  {
    id: 'item-after-page',
    basis: 'named',
    why: 'an item is a link of its own after its page and its section',
    example: 'HL APP-18 §7 principle 2',
    lend: (last, mention, gap) =>
      mention.spot?.kind === 'item' &&
      !isRow(last) &&
      (last.spot?.section || (last.page.type && !last.spot) ? /^,?\s$/ : /^\s$/).test(gap) &&
      withPageOf(last, inSectionOf(last, mention), hasName(last) ? 'binding' : undefined),
  },
  {
    id: 'type-before-task',
    basis: 'inferred',
    why: 'a colon may part a type from its task',
    example: 'TS: APP-18 §5',
    lend: ({ kind, page }, mention, gap) =>
      gap === ': ' &&
      kind === 'word' &&
      page.type !== undefined &&
      mention.kind === 'task' &&
      mention.spot &&
      amended(mention, { page: inTask(mention.page, page), isLoose: true }),
  },
  {
    id: 'pause',
    basis: 'inferred',
    why: 'a comma after an artifact may be only a pause in one citation',
    example: 'RES APP-18, D2',
    lend: (last, mention, gap) =>
      gap === ', ' &&
      Boolean(last.page.task && last.page.type && !last.spot) &&
      isBare(mention) &&
      withPageOf(last, mention, 'tentative'),
  },
  {
    id: 'row-after-page',
    basis: 'inferred',
    why: 'a bracket, a colon or the word for its kind may part a row from its page',
    example: 'RES APP-18 decision D1',
    lend(last, mention, gap) {
      if (!isBareRow(mention) || !hasName(last) || isRow(last)) return undefined
      const isKind = kindWord.test(gap)
      if (!isKind && gap !== ' (' && gap !== ': ') return undefined
      const { start, end, spot } = mention
      const inherited = last.page.isForeign || isKind ? 'binding' : 'tentative'
      return mentionAt(start, end, { page: lentBy(last), spot, inherited, isLoose: last.isLoose })
    },
  },
  {
    id: 'row-after-phase',
    basis: 'inferred',
    why: "a row right after a phase is that phase's",
    example: 'Phase B obs. #8',
    lend: (last, mention, gap) =>
      gap === ' ' &&
      last.page.phase !== undefined &&
      !hasName(last) &&
      isBareRow(mention) &&
      amended(mention, { page: inTask({ phase: last.page.phase }, mention.page) }),
  },
]

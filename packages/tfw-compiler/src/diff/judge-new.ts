// Whether a citation or a link that a change has written is at fault. Much that looks like one is none.
import { familyOfId } from 'remark-tfw-refs/ids'
import { familiesAmong, isHomeOf, isTfwFamily } from 'remark-tfw-refs/internal'
import { type WordKind, words } from 'tfw-project/words'
import type { Fault, Reference } from './references.ts'
import type { PageSnapshot, Snapshot } from './snapshot.ts'
import { linesOf, wordedIn } from './words.ts'

export interface Dead {
  readonly kind: 'dead'
  /** Else it may be right, in a way that we can't read. */
  readonly isSure: boolean
}

const dead = (isSure: boolean): Dead => ({ kind: 'dead', isSure })

const whole = (kind: WordKind): string => String.raw`(?<!\p{L})${words(kind)}(?!\p{L})`
// One word, such as "decision", may come between, and so may the ids before it in a list.
const isToCome = new RegExp(
  String.raw`${whole('toCome')}(?: \p{L}+)?[\s(*\x60]*(?:[\p{Lu}-]*\d+\W{1,3})*$`,
  'u',
)
const isGone = new RegExp(whole('gone'), 'u')

export function judgeNew(
  now: Snapshot,
  page: PageSnapshot,
  reference: Reference,
): Dead | undefined {
  const verdict = judge(now, page, reference)
  if (!verdict?.isSure || reference.kind === 'link') return verdict
  // A plan names what it will add, and a report what it has removed.
  const line = linesOf(page)[reference.line - 1] ?? ''
  const lead = line.slice(Math.max(0, reference.column - 80), reference.column - 1)
  const rest = line.slice(reference.endColumn - 1, reference.endColumn + 40)
  const sentence = `${lead.replace(/.*[.;!?] /, '')} ${rest.replace(/[.;!?] .*/, '')}`
  return dead(!isToCome.test(lead) && !isGone.test(sentence))
}

function judge(now: Snapshot, page: PageSnapshot, reference: Reference): Dead | undefined {
  const { kind, fault, text, target } = reference
  if (!fault) return undefined
  // A note on a link is of a template's blank, or of a file that is kept private.
  if (kind === 'link') return fault.isNote ? undefined : dead(true)
  if (fault.cause === 'unresolved-citation') return dead(true)
  if (fault.cause === 'undefined-id')
    return isKnown(now, page, text.split(' ').at(-1) ?? '') ? dead(true) : undefined
  const cited = fault.cause === 'missing-spot' && target && now.pages.get(target.source)
  return cited ? judgeSpot(now, cited, reference, fault) : undefined
}

function isKnown({ pages }: Snapshot, from: PageSnapshot, id: string): boolean {
  const family = familyOfId(id)
  const own = [...pages.values()].filter(({ folder }) => folder === from.folder)
  const near = own.filter((page) => page === from || (from.task && page.task === from.task))
  const homes = [
    ...own.filter(({ isShared }) => isShared),
    ...near.filter(({ type }) => isHomeOf(family, type)),
  ]
  return homes.some((page) => familiesAmong(page.spots).has(family))
}

function judgeSpot(
  now: Snapshot,
  cited: PageSnapshot,
  { basis }: Reference,
  { actual }: Fault,
): Dead | undefined {
  const isNamed = basis === 'named'
  if (/^§\d/.test(actual)) {
    // `RF §7` may speak of any RF, as its template has it.
    const template = isNamed ? undefined : now.pages.get(cited.template ?? '')
    return dead(
      ![...(template ? wordedIn(template).values() : [])].some(({ name }) => name === actual),
    )
  }
  if (actual.startsWith('§')) {
    // `§N` is a blank, `§FC` is short for a title, and a bold line passes for a heading.
    const [word = ''] = /[\p{L}\d]+/u.exec(actual) ?? []
    if (word.length < 3) return undefined
    return dead(isNamed && !cited.text.toLowerCase().includes(word.toLowerCase()))
  }
  const family = familyOfId(actual)
  if (familiesAmong(cited.spots).has(family)) return dead(true)
  return isNamed ? dead(isTfwFamily(family) || !/^\p{Lu}/u.test(actual)) : undefined
}

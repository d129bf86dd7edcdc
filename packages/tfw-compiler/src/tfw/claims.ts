// What a row or a record says that it replaces. It must be the subject itself: in "Builds on D2,
// which replaces D1" it is not.
import { groupBy, sortBy, uniqueBy, weakMemoize } from 'tfw-project/data'
import { isIn, stemOf } from 'tfw-project/paths'
import { placeInTask, tfwPath } from 'tfw-project/tfw'
import { hasWord, words } from 'tfw-project/words'
import { type Page, projectOf, storedFor } from '../page.ts'
import { idAt, nameOfSpot } from '../spots.ts'
import { linksIn } from './links.ts'

export interface Successor {
  readonly name: string
  readonly source: string
  readonly output: string
  readonly anchor: string | undefined
  /** The key of the site's words for it. */
  readonly relation: 'supersededBy' | 'partlySupersededBy' | 'revokedBy'
}

export interface Claim {
  /** The source of a cited page, or the output path of a linked one. */
  readonly target: {
    readonly source?: string
    readonly output?: string
    readonly anchor?: string | undefined
  }
  readonly by: Successor
}

const anyVerb = hasWord('supersedes', 'revokes', 'successor')
const verb = new RegExp(
  String.raw`(?<!\p{L})(?:${words('itself')} )?(?:${words('wholly')} )?(?:(?<partly>${words('partly')}) )?` +
    String.raw`(?:(?<revokes>${words('revokes')})|${words('supersedes', 'successor')})[\s:|]+(?:${words('decision')} )?$`,
  'iu',
)
const listGoesOn = new RegExp(`^\\s*(?:[,/+]|,? ?${words('and')})\\s*$`, 'iu')
const blockStart = /^[\s>]*(?:[-+*]\s|\d+[.)]\s|#|\|)/
const field = new RegExp(`^${words('relationField', 'statusColumn')}:$`, 'iu')
/** "D1's limit" and "D1 §2" are less than D1, and a question claims nothing. */
const narrows = /^(?:['’]s|\s*§|[^.|]*\?)/

const unmarked = (text: string): string => text.replace(/[*_`]/g, '')

export const isRecord = ({ path = '' }: Page): boolean => isIn(tfwPath.records, path)

export const nameOfRecord = ({ path = '' }: Page): string => stemOf(path).split('__')[0] ?? ''

export const mayClaim = (text: string): boolean => anyVerb.test(text)

export const claimsIn = weakMemoize((page: Page): readonly Claim[] =>
  page.source && !page.translation && mayClaim(page.text)
    ? storedFor(page, 'claims', () => read(page))
    : [],
)

function read(page: Page): Claim[] {
  const { path = '', output } = page
  const source = page.source ?? ''
  const lines = page.text.split(/\r?\n/)
  const task = placeInTask(projectOf(page), path)?.task.folder
  const cited = page.citations.map(({ target, basis, status, ...span }) => {
    // A bare id that leads out of its task rests on a guess, but in a record it can only be the project's.
    const isNear =
      target?.source === source || (task && isIn(task, target?.source ?? '')) || isRecord(page)
    const isSure = status === 'resolved' && (basis === 'named' || isNear)
    return {
      ...span,
      target: target && isSure ? { source: target.source, anchor: target.anchor } : undefined,
    }
  })
  const linked = linksIn(page).map((link) => ({
    ...link,
    target: { output: link.output, anchor: link.anchor },
  }))
  const mentions = [...cited, ...linked].sort(
    (left, right) => left.line - right.line || left.column - right.column,
  )

  /** Whether the words before the verb leave it no other subject. */
  function isSubject(lead: string, line: number, followsMention: boolean): boolean {
    const [sentence = '', ...earlier] = lead.split(/\||[.;!]\s|<br\s*\/?>/).reverse()
    const own = idAt(page, line)
    const rest = sentence.replace(/^[\s>]*(?:[-+]\s|\d+[.)]\s|#+\s)?/, '').trim()
    if (followsMention && earlier.length === 0) return false
    if (own) return rest === '' || rest === nameOfSpot(own) || /[,:(—–]$/.test(rest)
    if (rest) return field.test(rest)
    // A record's table may be about anything, and a wrapped line may go on from the last.
    if (lead.includes('|'))
      return earlier.every((cell) => !cell.trim() || field.test(`${cell.trim()}:`))
    const above = unmarked(lines[line - 2] ?? '')
    const isField = /^[\s>]*\*\*/.test(lines[line - 1] ?? '')
    if (earlier.length > 0 || isField || /^[\s>]*$|^#|[.!]\s*$/.test(above))
      return !/^\s+[-+*]\s/.test(lines[line - 1] ?? '')
    return /^(?:[-+*]|\d+[.)])\s/.test(lines[line - 1] ?? '') && blockStart.test(above)
  }

  let by: Successor | undefined
  return mentions.flatMap(({ line, column, endLine, endColumn, target }, at) => {
    const previous = mentions[at - 1]?.endLine === line ? mentions[at - 1] : undefined
    const gap = unmarked(lines[line - 1]?.slice((previous?.endColumn ?? 1) - 1, column - 1) ?? '')
    const tail = gap.slice(-80)
    const said = verb.exec(tail)
    if (said) {
      const own = idAt(page, line)
      const name = own ? nameOfSpot(own) : isRecord(page) && nameOfRecord(page)
      const { partly, revokes } = said.groups ?? {}
      const relation = partly ? 'partlySupersededBy' : revokes ? 'revokedBy' : 'supersededBy'
      const lead = gap.slice(0, gap.length - said[0].length)
      by =
        name && isSubject(lead, line, previous !== undefined)
          ? { name, source, output, anchor: own?.anchor, relation }
          : undefined
    } else if (!previous || !listGoesOn.test(gap)) by = undefined
    const after = lines[endLine - 1]?.slice(endColumn - 1) ?? ''
    const isStruck = (lines[line - 1]?.slice(0, column - 1).split('~~').length ?? 1) % 2 === 0
    return by && target && !isStruck && !narrows.test(after) ? { target, by } : []
  })
}

const familyOf = (anchor: string): string => anchor.replace(/\d.*/, '')

/** Those of `claims` that are about a page, by the anchor of each row; '' is the page itself, where it is a record. */
export function successorsAmong(claims: readonly Claim[], page: Page): Map<string, Successor[]> {
  const own = claims.filter(({ target: { source, output, anchor }, by }) => {
    if (source !== page.source && output !== page.output) return false
    if (by.source === page.source && by.anchor === anchor) return false
    // A hypothesis that "replaces D2" only proposes to.
    return anchor
      ? page.definitions.some((each) => each.anchor === anchor) &&
          (!by.anchor || familyOf(by.anchor) === familyOf(anchor))
      : isRecord(page)
  })
  return new Map(
    [...groupBy(own, ({ target }) => target.anchor ?? '')].map(([anchor, same]) => [
      anchor,
      // A plan may repeat a decision of its research under the same id.
      uniqueBy(
        sortBy(
          same.map(({ by }) => by),
          ({ output }) => output,
        ),
        (by) => by.anchor ?? by.source,
      ),
    ]),
  )
}

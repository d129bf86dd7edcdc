// What a compiled page points at, whether that leads anywhere or not.
import type { Citation } from 'remark-tfw-refs'
import { groupBy } from 'tfw-project/data'
import { spanOf, walk } from 'tfw-project/markdown'
import { decodePath } from 'tfw-project/paths'
import { targetOf } from '../output/target.ts'
import { isCitation, type Page, storedFor } from '../page.ts'

export interface Target {
  readonly source: string
  readonly anchor?: string | undefined
}

/** Why a reference leads nowhere, or to no spot. */
export interface Fault {
  /** The rule of `check` that it comes under, or else why it was left as text. */
  readonly cause: string
  readonly reason: string
  readonly isNote: boolean
  /** The name at fault. */
  readonly actual: string
}

export interface Reference
  extends Pick<Citation, 'line' | 'column' | 'endLine' | 'endColumn' | 'text' | 'rule' | 'basis'> {
  /** A link is what the author made one. Its `text` is its address, as written. */
  readonly kind: 'citation' | 'link'
  /** Missing where it leads to no page of the site. */
  readonly target?: Target | undefined
  readonly fault?: Fault | undefined
}

type Message = Page['messages'][number]
type Place = Pick<Reference, 'line' | 'column' | 'endLine' | 'endColumn'>

const ofLinks = new Set(['broken-link', 'broken-anchor'])
const ofCitations = new Set(['unresolved-citation', 'missing-spot', 'undefined-id'])

/** Whether a message's fault is that of a reference. */
export const isOfReference = ({ ruleId = '', place }: Message): boolean =>
  (ofLinks.has(ruleId) || ofCitations.has(ruleId)) && place !== undefined && 'end' in place

const keyOf = ({ line, column }: Pick<Message, 'line' | 'column'>): string => `${line} ${column}`

/** `links` are the page's own, from `linksIn`. */
export function referencesOf(page: Page, links: readonly Reference[]): Reference[] {
  const faults = groupBy(page.messages.filter(isOfReference), keyOf)
  const cited = page.citations.map((citation): Reference => {
    const { line, column, endLine, endColumn, text, rule, basis, target } = citation
    const message = faults.get(keyOf(citation))?.find(({ ruleId = '' }) => ofCitations.has(ruleId))
    const place = { line, column, endLine, endColumn }
    const fault = message && faultOf(message)
    return { kind: 'citation', ...place, text, rule, basis, target: target ?? undefined, fault }
  })
  const left = page.skipped.map(({ why, guard = '', ...written }): Reference => {
    const fault = { cause: guard, reason: `It is left as text: ${why}.`, isNote: true, actual: '' }
    return { kind: 'citation', ...written, fault }
  })
  return [...cited, ...left, ...links].sort(
    (one, other) => one.line - other.line || one.column - other.column,
  )
}

function faultOf({ ruleId = '', reason, fatal, actual = '' }: Message): Fault {
  return { cause: ruleId, reason, isNote: fatal === undefined, actual }
}

type Written = Place & { readonly text: string; readonly url: string }

/** The links that the author made, with the URLs that the stages gave them. */
function writtenIn(page: Page): Written[] {
  const links: Written[] = []
  walk(page.tree, (node) => {
    const isLink =
      node.type === 'definition' ||
      node.type === 'image' ||
      (node.type === 'link' && !isCitation(node))
    const [span, place] = isLink ? [spanOf(node), placeOf(node.position)] : []
    if (span && place && 'url' in node)
      links.push({
        ...place,
        text: addressIn(page.text.slice(span.start, span.end)),
        url: node.url,
      })
  })
  return links
}

/** `sources` are the site's pages, by output. */
export function linksIn(page: Page, sources: ReadonlyMap<string, string>): Reference[] {
  const links = new Map<string, Reference>()
  for (const { url, ...link } of storedFor(page, 'references', () => writtenIn(page))) {
    const { output = '', hash = '' } = targetOf(page, url) ?? {}
    const source = sources.get(output)
    const target = source ? { source, anchor: decodePath(hash.slice(1)) || undefined } : undefined
    links.set(keyOf(link), { kind: 'link', ...link, target })
  }
  // A broken link has left the tree, and one in raw HTML is no node of it.
  const broken = page.messages.flatMap((message): Reference[] => {
    const place =
      isOfReference(message) && ofLinks.has(message.ruleId ?? '') && placeOf(message.place)
    if (!place) return []
    const known = links.get(keyOf(place))
    links.delete(keyOf(place))
    const { start, end } = message.place as Position
    const written = page.text.slice(start.offset ?? 0, end.offset ?? 0)
    const text = /^!?\[/.test(written) ? addressIn(written) : (message.actual ?? '')
    return [{ kind: 'link', ...place, text, target: known?.target, fault: faultOf(message) }]
  })
  return [...links.values(), ...broken]
}

type Position = Extract<Message['place'], { end: unknown }>

function placeOf(place: Message['place']): Place | undefined {
  if (!place || !('end' in place)) return undefined
  const { start, end } = place
  return { line: start.line, column: start.column, endLine: end.line, endColumn: end.column }
}

/** Of `[text](address "title")`, an image or a definition. */
function addressIn(written: string): string {
  const split = written.endsWith(')') ? written.lastIndexOf('](') : -1
  const rest =
    split < 0
      ? written.slice(written.indexOf(']:') + 1 || 0).replace(/^:/, '')
      : written.slice(split + 2, -1)
  return rest
    .trim()
    .replace(/\s+["'(].*$/s, '')
    .replace(/^<(.*)>$/s, '$1')
}

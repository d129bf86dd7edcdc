// A message's `expected` names as edits. Each is tried, and kept only if the message then goes.

import type { FindingMessage } from 'tfw-project/messages'
import { encodePath } from 'tfw-project/paths'
import { idFamily } from 'tfw-project/tfw'
import type { VFileMessage } from 'vfile-message'
import type { Compiler } from '../compiler.ts'
import type { Page } from '../page.ts'
import { resolverFor } from '../resolve-text.ts'
import { shortestCitation } from './cite.ts'
import { type Edit, edited, lineIn, type Span } from './edit.ts'
import { citationsOf } from './references.ts'

export interface Fix {
  readonly title: string
  readonly edit: Edit
}

const mostChoices = 8

export function fixesFor(compiler: Compiler, page: Page, message: FindingMessage): Fix[] {
  const { place, ruleId, actual = '', expected = [], offer = message.fix } = message
  if (offer) return [{ title: `Change to \`${offer.text}\``, edit: offer }]
  if (!place || !('start' in place) || place.start.line !== place.end.line) return []
  const span = { line: place.start.line, column: place.start.column, endColumn: place.end.column }
  if (ruleId === 'stale-citation') return renewed(compiler, page, span)
  const onLine = (all: readonly VFileMessage[]): number =>
    all.filter(({ line }) => line === span.line).length
  const helps = (edit: Edit): boolean =>
    onLine(compiler.check(page.source ?? '', edited(page, [edit]))) < onLine(page.messages)
  return expected.slice(0, mostChoices).flatMap((name) => {
    const edits =
      ruleId === 'ambiguous-citation'
        ? choice(compiler, page, span, expected[0] ?? '', name)
        : replacements(page, span, actual, name)
    const edit = edits.find(helps)
    return edit ? { title: `Change to \`${edit.text}\``, edit } : []
  })
}

const citationAt = (page: Page, span: Span) =>
  citationsOf(page).find(({ line, column }) => line === span.line && column === span.column)

/** Today's name for what a citation meant when it was written. */
function renewed(compiler: Compiler, page: Page, span: Span): Fix[] {
  const { target, removed } = citationAt(page, span) ?? {}
  const text = target && !removed && shortestCitation(compiler, target, page)
  return text ? [{ title: `Change to \`${text}\``, edit: { ...span, text } }] : []
}

const textAt = (page: Page, { line, column, endColumn }: Span): string =>
  lineIn(page, line).slice(column - 1, endColumn - 1)

const spotAtEnd = new RegExp(
  String.raw` ?§.*| (?:${idFamily.observation}\. ?|${idFamily.candidate})#\d+$|(?<=\S.*\d.*) \p{Lu}{1,3}-?\d+$`,
  'u',
)

/** The section or row at the end of a citation, with the space before it. */
function spotIn(citation: string): string {
  return spotAtEnd.exec(citation)?.[0] ?? ''
}

/** The name at fault, however it is spelt there, or else the whole name of the citation. */
function replacements(page: Page, span: Span, fault: string, name: string): Edit[] {
  const own = textAt(page, span)
  const isUrl = /^!?\[|^</.test(own)
  // A link keeps its anchor, and a section's title may run on past its citation.
  const actual = isUrl && !name.includes('#') ? fault.replace(/(?<=.)#.*/, '') : fault
  const reach = actual.startsWith('§') ? own.lastIndexOf('§') + actual.length : 0
  const written = textAt(page, {
    ...span,
    endColumn: Math.max(span.endColumn, span.column + reach),
  })
  const spellings = [
    [actual, actual.startsWith('§') && !name.startsWith('§') ? `§${name}` : name],
    ...(isUrl
      ? [
          [actual, encodePath(name)],
          [encodePath(actual), encodePath(name)],
        ]
      : []),
  ]
  const inside = spellings.flatMap(([wrong = '', text = '']) => {
    const column = span.column + written.lastIndexOf(wrong)
    return wrong && column >= span.column
      ? { line: span.line, column, endColumn: column + wrong.length, text }
      : []
  })
  const isName = !isUrl && !actual.startsWith('§')
  // A name in place of the whole citation must keep its type, its task and its phase.
  const whole = name + spotIn(written)
  const count = (text: string): number => text.split(/[\s/_-]+/).length
  return isName && count(whole) >= count(written) ? [...inside, { ...span, text: whole }] : inside
}

/** `first` is the file that the link goes to now, and `name` the one to choose. Both end a path. */
function choice(compiler: Compiler, page: Page, span: Span, first: string, name: string): Edit[] {
  const citation = citationAt(page, span)
  if (!citation?.target) return []
  const source = citation.target.source.slice(0, -first.length) + name
  const [found] = resolverFor(compiler.project, page)(source + spotIn(citation.text))
  const target = citation.target.anchor && found?.target ? found.target : { source }
  const text = shortestCitation(compiler, target, page)
  return text ? [{ ...span, text }] : []
}

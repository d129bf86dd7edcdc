// Hover, definition, references, links and symbols.
import type { Compiler, Page, Target } from 'tfw-compiler'
import {
  citationsOf,
  citationsTo,
  describeSuccessors,
  previewOf,
  successorsAt,
  symbolsIn,
} from 'tfw-compiler/authoring'
import {
  type DocumentLink,
  type Hover,
  type Location,
  type Position,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver'
import { citationAt, startOf, targetAt, toRange } from './positions.ts'
import type { Workspace } from './workspace.ts'

/** The page that a request is about. */
export interface Context {
  readonly workspace: Workspace
  readonly compiler: Compiler
  readonly page: Page
}

const mostSymbols = 200

/** So that a cell can't show an image or a link in the hover. */
const asText = (text: string): string =>
  text.replace(/[\\`*_[\]<>&~$|#!]|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')

const labelOf = ({ source, line }: Target): string => (line ? `${source}:${line}` : source)

export function hover({ compiler, page }: Context, position: Position): Hover | undefined {
  const citation = citationAt(page, position)
  const target = citation?.target
  if (citation?.removed) {
    const { title, date, texts } = citation.removed
    const value = [
      `**Removed on ${date}:** ${asText(title)}`,
      ...texts.slice(0, 8).map(asText),
    ].join('\n\n')
    return { range: toRange(citation), contents: { kind: 'markdown', value } }
  }
  const preview = target && previewOf(compiler, target)
  if (!citation || !preview) return undefined
  const { parts, isCut } = preview
  const blocks = parts.map(({ name, text }) => {
    if (/^[#№]$/.test(name)) return `**${asText(text)}**`
    return (name ? `**${asText(name)}:** ` : '') + asText(text)
  })
  const successors = describeSuccessors(successorsAt(compiler, target), ({ name }) => asText(name))
  const value = [
    ...(successors ? [`**${successors}**`] : []),
    ...blocks,
    ...(isCut ? ['…'] : []),
    `*${asText(labelOf(target))}*`,
  ].join('\n\n')
  return { range: toRange(citation), contents: { kind: 'markdown', value } }
}

function locationOf({ workspace, compiler }: Omit<Context, 'page'>, target: Target): Location {
  return { uri: workspace.uriOf(compiler, target.source), range: startOf(target) }
}

export function definition(context: Context, position: Position): Location | undefined {
  const { target, removed } = citationAt(context.page, position) ?? {}
  return target && !removed ? locationOf(context, target) : undefined
}

export function references(context: Context, position: Position, withOwn: boolean): Location[] {
  const { workspace, compiler, page } = context
  const target = targetAt(page, position)
  if (!target) return []
  const citing = citationsTo(compiler, target).map((each) => ({
    uri: workspace.uriOf(compiler, each.source),
    range: toRange(each),
  }))
  return withOwn ? [locationOf(context, target), ...citing] : citing
}

export function links(context: Context): DocumentLink[] {
  return citationsOf(context.page).flatMap(({ target, url, removed, ...span }): DocumentLink[] => {
    const range = toRange(span)
    if (!target || removed) return url ? [{ range, target: url }] : []
    const { uri } = locationOf(context, target)
    return [{ range, target: target.line ? `${uri}#L${target.line}` : uri }]
  })
}

/** An exact name first, and then the pages nearest to the root, where project-wide ids are. */
export function symbols(workspace: Workspace, query: string): SymbolInformation[] {
  const fold = (name: string): string => name.toLowerCase().replace(/[-\s]/g, '')
  const wanted = fold(query)
  return workspace
    .compilers()
    .flatMap((compiler) =>
      symbolsIn(compiler)
        .filter(({ name }) => fold(name).includes(wanted))
        .map((symbol) => {
          const depth = symbol.kind === 'task' ? 0 : symbol.target.source.split('/').length
          return { compiler, symbol, rank: depth + (fold(symbol.name) === wanted ? 0 : 100) }
        }),
    )
    .sort((left, right) => left.rank - right.rank)
    .slice(0, mostSymbols)
    .map(({ compiler, symbol: { kind, name, target, text } }) => ({
      name,
      kind: kind === 'task' ? SymbolKind.Module : SymbolKind.Key,
      containerName: text(),
      location: locationOf({ workspace, compiler }, target),
    }))
}

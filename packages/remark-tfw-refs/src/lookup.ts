import type { Project } from 'tfw-project'
import { type Document, outlineOf, ownerOf, plainHyphens, weakMemoize } from 'tfw-project/internal'
import { symbolsOf } from './definitions/symbols.ts'
import { type Options, type Target, withSettings } from './options.ts'
import type { Outcome } from './resolve/outcome.ts'
import { createResolver } from './resolve/resolve.ts'
import { scannerFor } from './scan/scan.ts'
import { vocabularyOf } from './scan/vocabulary.ts'

/** Resolve the citations in a piece of plain text, as if it stood on the page `from`. */
export function lookUp(
  project: Project,
  written: string,
  from = '',
  given: Options = {},
): { text: string; outcome: Outcome }[] {
  const options = withSettings(given, project)
  const text = plainHyphens(written.replaceAll('`', '')).trim()
  const mentions = scannerFor(vocabularyOf(project), Object.keys(options.external ?? {})).text(text)
  return createResolver(
    project,
    from,
    options,
  )(text, mentions).map(({ start, end, outcome }) => {
    return {
      text: text.slice(start, end + ((outcome.kind === 'link' && outcome.extra) || 0)),
      outcome,
    }
  })
}

const headingLines = weakMemoize(
  (document: Document) =>
    new Map(outlineOf(document).headings.map(({ anchor, line }) => [anchor, line])),
)

/** Looked up apart from the link, so that lines moving in a page don't disturb those who cite it. */
export function lineOfTarget(from: Project, { source, anchor }: Target): number | undefined {
  const { project, path } = ownerOf(from, source)
  const document = anchor === undefined ? undefined : project.document(path)
  return document && anchor
    ? (symbolsOf(document).anchors.get(anchor) ?? headingLines(document).get(anchor))
    : undefined
}

/** The ids that a page defines, with their anchors and lines. */
export function definitionsIn(document: Document): { id: string; anchor: string; line: number }[] {
  return [...new Set(symbolsOf(document).definitions.values())].map(({ id, anchor, line }) => ({
    id,
    anchor,
    line,
  }))
}

import type { Document, Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { outlineOf } from 'tfw-project/markdown'
import { ownerOf } from 'tfw-project/site'
import { plainHyphens } from 'tfw-project/tfw'
import { scannerFor } from './conventions/conventions.ts'
import { indexOf } from './definitions/file-index.ts'
import { definedSpotsOf } from './definitions/spots.ts'
import { type Options, type Target, withSettings } from './options.ts'
import { createResolver } from './resolver.ts'
import type { Outcome } from './scope/outcome.ts'

/** Resolves the citations in pieces of plain text, as if each stood on the page `from`. */
export function lookUpFrom(
  project: Project,
  from = '',
  given: Options = {},
): (written: string) => { text: string; outcome: Outcome }[] {
  const options = withSettings(given, project)
  const scanner = scannerFor(project, options)
  const resolve = createResolver(project, from, options)
  return (written) => {
    const text = plainHyphens(written.replaceAll('`', '')).trim()
    return resolve([scanner.text(text)])
      .flat()
      .map(({ start, end, outcome }) => {
        const last = end + ((outcome.kind === 'link' && outcome.extra) || 0)
        return { text: text.slice(start, last), outcome }
      })
  }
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
    ? (indexOf(document).anchored.get(anchor)?.line ?? headingLines(document).get(anchor))
    : undefined
}

/** All that can be cited in a page, but for its headings. */
export function definitionsIn(
  document: Document,
): { id: string; anchor: string; line: number; isNumbered?: true }[] {
  return definedSpotsOf(document)
    .filter(({ isLookalike }) => !isLookalike)
    .map(({ id, anchor, line, isNumbered }) =>
      isNumbered ? { id, anchor, line, isNumbered } : { id, anchor, line },
    )
}

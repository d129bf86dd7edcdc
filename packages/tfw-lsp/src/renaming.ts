import type { Target } from 'tfw-compiler'
import { anchorAt, planRename, renamableAt } from 'tfw-compiler/authoring'
import {
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type TextDocumentEdit,
} from 'vscode-languageserver'
import { pathOnDisk, textInEditor } from './disk.ts'
import { citationAt, lineAt, overlaps, targetAt, toRange, toTextEdit } from './positions.ts'
import type { Context } from './reading.ts'

const refusal = (reason: string) => new ResponseError(LSPErrorCodes.RequestFailed, reason)

/** What is ours to rename or to refuse. The rest, such as a plain heading, is another server's. */
function subjectAt(
  { compiler, page }: Context,
  position: Position,
): { target: Target; range: Range } | undefined {
  const citation = citationAt(page, position)
  if (citation?.target) return { target: citation.target, range: toRange(citation) }
  const line = position.line + 1
  const link = anchorAt(compiler, page, line, position.character + 1)
  const target = link?.target ?? { source: page.source ?? '', line }
  const home = compiler.page(target.source)
  const isThere = (each: { line: number }): boolean => each.line === target.line
  const id = home?.definitions.find(isThere)?.id
  if (!id) return undefined
  const found = renamableAt(compiler, target)
  const isHeading = home.headings.some(isThere)
  if (link)
    return found.kind === 'id' || !isHeading ? { target, range: toRange(link.span) } : undefined

  const column = lineAt(page, position).indexOf(id) + 1
  const range = toRange(
    found.kind === 'id' ? found.span : { line, column, endColumn: column && column + id.length },
  )
  // Another server would replace the whole heading, with the id in it, and leave its citations.
  const isOurs =
    (isHeading && found.kind === 'id') || overlaps(range, { start: position, end: position })
  return isOurs ? { target, range } : undefined
}

export function prepareRename(context: Context, position: Position) {
  const subject = subjectAt(context, position)
  if (!subject) return undefined
  const found = renamableAt(context.compiler, subject.target)
  if (found.kind === 'refused') throw refusal(found.reason)
  return { range: subject.range, placeholder: found.id }
}

export function rename(
  context: Context,
  position: Position,
  name: string,
): { edits: TextDocumentEdit[]; notes: readonly string[] } | undefined {
  const { workspace, compiler, page } = context
  // A client that doesn't prepare may ask anywhere in a row.
  const target = subjectAt(context, position)?.target ?? targetAt(page, position)
  if (!target) return undefined
  const plan = planRename(compiler, target, name.trim())
  if (plan.kind === 'refused') throw refusal(plan.reason)
  const edits = plan.files.map(({ page: { source, text }, edits }) => {
    const uri = workspace.uriOf(compiler, source ?? '')
    const buffer = workspace.buffers.get(uri)
    if (textInEditor(pathOnDisk(compiler.project.root, source ?? ''), buffer?.text) !== text)
      throw refusal(
        `The editor could damage ${source}, which is not plain UTF-8. Run \`tfwc rename\`, which keeps a file's encoding, or open the file in its own encoding first.`,
      )
    return { textDocument: { uri, version: buffer?.version ?? null }, edits: edits.map(toTextEdit) }
  })
  return { edits, notes: plan.notes }
}

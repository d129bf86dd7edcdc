// Slips that parse as Markdown, and lose text or show what was to be hidden.
import type { Nodes, Root } from 'mdast'
import { visitParents } from 'unist-util-visit-parents'
import type { Finding } from '../messages/finding.ts'
import { commentsIn } from './comments.ts'
import { documentReader } from './document.ts'
import { lineAt } from './nesting.ts'
import { lineOf } from './tree.ts'

export const sourceFaults = documentReader(({ text }, tree): readonly Omit<Finding, 'file'>[] => [
  ...mergeConflicts(text, tree),
  ...unclosedComments(text, tree),
  ...(tree.data?.tfwFindings ?? []),
])

function mergeConflicts(text: string, tree: Root): Omit<Finding, 'file'>[] {
  if (!/^(?:<{7}|>{7}) /m.test(text)) return []
  const inCode = new Set<number>()
  visitParents(tree, 'code', (node) => {
    for (let line = lineOf(node); line <= (node.position?.end.line ?? 0); line++) inCode.add(line)
  })
  const lines: number[] = []
  let isOpen = false
  for (const [index, line] of text.split('\n').entries()) {
    if (!/^(?:<{7}|>{7}) \S/.test(line) || inCode.has(index + 1)) continue
    // One message for a conflict, at its first marker.
    if (line.startsWith('<') || !isOpen) lines.push(index + 1)
    isOpen = line.startsWith('<')
  }
  const reason =
    'A merge left its conflict markers here, and they garble the text around them. Keep the lines that you want, and remove the markers.'
  return lines.map((line) => ({ ruleId: 'merge-conflict', place: { line, column: 1 }, reason }))
}

function unclosedComments(text: string, tree: Root): Omit<Finding, 'file'>[] {
  if (!text.includes('<!--')) return []
  const fault = (line: number, reason: string) =>
    ({ ruleId: 'unclosed-comment', place: { line, column: 1 }, reason }) as const
  const faults = commentsIn(text, tree).flatMap(({ start, end }) => {
    const comment = text.slice(start, end)
    if (!comment.startsWith('<!--') || (/--!?>$/.test(comment) && !comment.includes('<!--', 4)))
      return []
    const last = lineAt(text, start + comment.trimEnd().length)
    return fault(
      lineAt(text, start),
      `This comment is not closed, so it hides all up to line ${last}. End it with \`-->\`.`,
    )
  })
  // A comment that starts within a line ends with its paragraph or cell, or else is no comment.
  let opened: Nodes | undefined
  visitParents(tree, 'text', (node) => {
    const written = text.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0)
    if (opened && node.value.includes('-->')) {
      faults.push(
        fault(
          lineOf(opened),
          'This comment goes on past its paragraph or cell, so readers see it. Start it on a line of its own.',
        ),
      )
      opened = undefined
    }
    if (/(?<!\\)<!--(?![\s\S]*-->)/.test(written)) opened = node
  })
  return faults
}

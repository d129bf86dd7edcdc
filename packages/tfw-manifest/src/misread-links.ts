// Links that are plain to their author, and that CommonMark reads otherwise.
import type { Definition, Image, Link, Nodes, Parents, PhrasingContent, Root, Text } from 'mdast'
import { mayHaveSpacedLink, spacedLink } from 'tfw-project/internal/markdown'
import type { Point } from 'tfw-project/messages'
import type { StagePage } from 'tfw-project/stage'
import { SKIP, visitParents } from 'unist-util-visit-parents'

/** The destination as typed, where CommonMark took the backslashes of `..\..\a.md` for escapes. */
export function windowsPath(
  text: string,
  { url, position }: Link | Image | Definition,
): string | undefined {
  const written = text.slice(position?.start.offset ?? 0, position?.end.offset ?? 0)
  if (!written.includes('\\')) return undefined
  const [, bracketed, bare] =
    [...written.matchAll(/\][(:]\s*(?:<([^<>\n]*)>|([^\s()]+))/g)].at(-1) ?? []
  const typed = bracketed ?? bare
  return typed && typed !== url && typed.replace(/\\(?=[!-/:-@[-`{-~])/g, '') === url
    ? typed
    : undefined
}

/** Make a link of each `[plan](my plan.md)`. */
export function linkSpacedNames(tree: Root, page: StagePage): void {
  const { text } = page.document
  if (!mayHaveSpacedLink(text) || text.search(spacedLink) < 0) return
  const parents = new Set<Parents>()
  visitParents(tree, (node, ancestors) => {
    const parent = ancestors.at(-1)
    if (node.type === 'text' && parent && node.value.search(spacedLink) >= 0) parents.add(parent)
    return node.type === 'link' || node.type === 'linkReference' ? SKIP : undefined
  })
  for (const parent of parents) {
    parent.children = (parent.children as Nodes[]).flatMap((child) =>
      child.type === 'text' ? split(child, page) : child,
    ) as PhrasingContent[]
  }
}

function split(node: Text, page: StagePage): Nodes[] {
  const { start, end } = node.position ?? {}
  if (start?.offset === undefined || !end) return [node]
  const from = start.offset
  const source = page.document.text.slice(from, end.offset)
  const pointAt = (index: number): Point => {
    const lines = source.slice(0, index).split('\n')
    const column = (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0)
    return { line: start.line + lines.length - 1, column, offset: from + index }
  }
  const parts: Nodes[] = []
  let done = 0
  let read = 0
  for (const { 0: whole, 1: bang, 2: label, 3: url = '', index } of node.value.matchAll(
    spacedLink,
  )) {
    const at = source.indexOf(whole, read)
    if (at < 0 || source[at - 1] === '\\') continue
    const position = { start: pointAt(at), end: pointAt(at + whole.length) }
    const advice = `Write \`<${url}>\`, with the angle brackets.`
    if (label === undefined) {
      const reason = `The link's target \`${url}\` has a space, so it shows as text. ${advice}`
      page.report({
        ruleId: 'broken-link',
        reason,
        place: position,
        actual: url,
        expected: [`<${url}>`],
      })
      continue
    }
    const reason = `The link's target \`${url}\` has a space, so GitHub shows it as text. ${advice}`
    page.report({
      ruleId: 'mended-link',
      severity: 'info',
      reason,
      place: position,
      actual: url,
      expected: [`<${url}>`],
    })
    if (index > done)
      parts.push({
        type: 'text',
        value: node.value.slice(done, index),
        position: { start: pointAt(read), end: position.start },
      })
    parts.push(
      bang
        ? { type: 'image', url, alt: label, position }
        : { type: 'link', url, children: [{ type: 'text', value: label }], position },
    )
    done = index + whole.length
    read = at + whole.length
  }
  if (done === 0) return [node]
  if (done < node.value.length)
    parts.push({
      type: 'text',
      value: node.value.slice(done),
      position: { start: pointAt(read), end },
    })
  return parts
}

// Trees are most of a build's memory, and most of a tree is the positions of its smallest nodes.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Nodes, Root } from 'mdast'
import { walk } from 'tfw-project/markdown'

/** Links, HTML and blocks keep theirs, and so does a heading's text, where anchors go. */
export function dropPositions(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === 'heading' || !('children' in node)) return false
    const children: Nodes[] = node.children
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Nodes
      const { type } = child
      // A new node is half the size of the parser's.
      if ((type === 'text' || type === 'inlineCode') && !child.data)
        children[index] = { type, value: child.value }
      else if (type === 'tableCell' || type === 'strong') child.position = undefined
    }
    return true
  })
}

const anyCitation = { tfwCitation: { text: '', target: null } }

/** What a citation's link holds for other people's plugins, where none will see it. */
export function trimCitations(tree: Root): void {
  walk(tree, (node) => {
    if (node.type !== 'link' || !node.data?.tfwCitation) return true
    node.data = anyCitation
    node.position = undefined
    return false
  })
}

/**
 * Holds the trees or edits that were used last, of `budget` characters of text. The others are packed,
 * and one that is unpacked is a copy.
 */
export function createHolder(
  budget: number,
): <T extends object>(value: T, length: number) => () => T {
  const open = new Map<() => void, number>()
  let total = 0
  return <T extends object>(given: T | undefined, length: number) => {
    let packed: Buffer | undefined
    const pack = (): void => {
      // A copy, since zlib's result is a slice of a larger buffer.
      packed ??= Buffer.from(deflateRawSync(JSON.stringify(given), { level: 1 }))
      given = undefined
    }
    function use(): T {
      const value: T = given ?? JSON.parse(String(inflateRawSync(packed as Buffer)))
      given = value
      if (!open.delete(pack)) total += length
      open.set(pack, length)
      for (const [close, size] of open) {
        if (total <= budget || close === pack) break
        close()
        open.delete(close)
        total -= size
      }
      return value
    }
    use()
    return use
  }
}

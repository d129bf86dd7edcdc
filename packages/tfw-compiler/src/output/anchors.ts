// Hosts disagree on the ids of repeated and unusual headings, so a linked one gets an anchor.
import type { Heading } from 'mdast'
import { weakMemoize } from 'tfw-project/data'
import {
  anchorHtml,
  attributeOf,
  holdsText,
  type Splice,
  startTagsIn,
  textOf,
  walk,
} from 'tfw-project/markdown'
import { decodePath } from 'tfw-project/paths'
import type { Compilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { targetOf } from './target.ts'

const linkedAnchors = weakMemoize(
  ({ pages }: Compilation): Set<string> => new Set(pages.flatMap(anchorsLinkedFrom)),
)

const anchorsLinkedFrom = weakMemoize((page: Page): string[] => {
  const urls: string[] = []
  walk(page.tree, (node) => {
    if (node.type === 'link' || node.type === 'definition') urls.push(node.url)
    else if (node.type === 'html')
      urls.push(...startTagsIn(node.value).flatMap((tag) => attributeOf(tag, 'href') ?? []))
  })
  return urls.flatMap((url) => {
    const target = url.includes('#') && targetOf(page, url)
    return target ? [target.output + decodePath(target.hash)] : []
  })
})

export function isLinked(compilation: Compilation, page: Page, id: string): boolean {
  return linkedAnchors(compilation).has(`${page.output}#${id}`)
}

/** `isOdd` tells of further headings, whose ids one host makes in a way of its own. */
export function portableAnchors(
  compilation: Compilation,
  page: Page,
  isOdd: (heading: Heading, text: string) => boolean = () => false,
): Splice[] {
  const splices: Splice[] = []
  walk(page.tree, (node) => {
    const id = node.type === 'heading' ? node.data?.id : undefined
    if (node.type === 'heading' && id) {
      const text = textOf(node)
      const usual = text
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-')
      const start = node.children.find((child) => child.position)?.position?.start.offset
      const isDoubtful = !text.includes(`#${id}`) && (id !== usual || isOdd(node, text))
      if (start !== undefined && isDoubtful && isLinked(compilation, page, id))
        splices.push({ start, end: start, text: anchorHtml(id) })
    }
    return node.type !== 'table' && !holdsText(node)
  })
  return splices
}

import { type Range, rangesOf } from 'tfw-search'
import { create } from './page.ts'

export function withMarks(text: string, ranges: readonly Range[]): (Node | string)[] {
  const parts = ranges.flatMap(([start, end], index) => [
    text.slice(ranges[index - 1]?.[1] ?? 0, start),
    create('mark', {}, text.slice(start, end)),
  ])
  return [...parts, text.slice(ranges.at(-1)?.[1] ?? 0)]
}

/** Mark, on the page that a search led to, the words that it matched. */
export function markPage(terms: readonly string[]): void {
  const article = document.querySelector('article')
  if (!article) return
  const walker = document.createTreeWalker(article, NodeFilter.SHOW_TEXT)
  const nodes: Text[] = []
  while (walker.nextNode()) nodes.push(walker.currentNode as Text)
  for (const node of nodes) {
    const ranges = node.parentElement?.closest('svg, math, button, mark')
      ? []
      : rangesOf(node.data, terms)
    if (ranges.length > 0) node.replaceWith(...withMarks(node.data, ranges))
  }
}

// V8 can't be caught running out of memory, so the need is estimated before anything is parsed.
import { getHeapStatistics } from 'node:v8'
import type { Document, Project } from 'tfw-project'
import { type Finding, weakMemoize } from 'tfw-project/internal'

/** Bytes of heap. Every page's tree is kept, and the page being written needs several more. */
const cost = { start: 50e6, keptCharacter: 4, keptNode: 340, busyNode: 320 }
/** `heap_size_limit` includes the young generation, where trees don't stay. */
const youngBytes = 48 * 2 ** 20

/** About how many nodes a page's tree has: a line makes two, a heading more, and so on. */
const nodesIn = weakMemoize(({ text }: Document): number => {
  let nodes = 0
  for (let at = 0, previous = 10; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (previous === 10 ? code === 35 : code === 10) nodes += 2
    else if (code === 124 || code === 42 || code === 96 || code === 95) nodes += 1
    // A link, or a capital and a digit, which may become one.
    else if (code === 91 || (previous >= 65 && previous <= 90 && code >= 48 && code <= 57))
      nodes += 4
    if (code !== 13) previous = code
  }
  return nodes
})

/** A finding, if compiling these pages would likely exhaust the heap. */
export function checkMemory(project: Project, sources: Iterable<string>): Finding[] {
  const documents = [...sources].flatMap((source) => project.document(source) ?? [])
  const limit = getHeapStatistics().heap_size_limit - youngBytes
  // Counting takes a pass over every page, and most projects would fit with a node for each character.
  const length = documents.reduce((sum, { text }) => sum + text.length, 0)
  const longest = documents.reduce((most, { text }) => Math.max(most, text.length), 0)
  if (cost.start + length * (cost.keptCharacter + cost.keptNode) + longest * cost.busyNode <= limit)
    return []
  let largest: Document | undefined
  let needed = cost.start
  for (const document of documents) {
    needed += document.text.length * cost.keptCharacter + nodesIn(document) * cost.keptNode
    if (!largest || nodesIn(document) > nodesIn(largest)) largest = document
  }
  const peak = largest ? nodesIn(largest) * cost.busyNode : 0
  needed += peak
  if (!largest || needed <= limit) return []
  const megabytes = (bytes: number): number => Math.ceil(bytes / 2 ** 20)
  const isOnePage = peak > needed / 4
  const reason = `This ${isOnePage ? 'page' : 'project'} needs about ${megabytes(needed)} MB of memory, and Node may use ${megabytes(limit)} MB. Set NODE_OPTIONS=--max-old-space-size=${Math.ceil(megabytes(needed) / 256) * 512}, or ${isOnePage ? 'split the page' : 'list some pages under `exclude` in tfwc.yaml'}.`
  return [{ ruleId: 'limit-exceeded', file: isOnePage ? largest.path : '.', reason }]
}

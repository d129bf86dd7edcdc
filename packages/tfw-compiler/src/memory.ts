// V8 can't be caught running out of memory, so the need is estimated before anything is parsed.
import { getHeapStatistics } from 'node:v8'
import { manifestOf } from 'tfw-manifest'
import type { Document, Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import type { Finding } from 'tfw-project/messages'
import { memoize } from 'tfw-project/stage'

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

const heapLimit = getHeapStatistics().heap_size_limit - youngBytes
const keptFor = (document: Document): number =>
  document.text.length * cost.keptCharacter + nodesIn(document) * cost.keptNode

function needOf(documents: readonly Document[]): number {
  const most = documents.reduce((nodes, each) => Math.max(nodes, nodesIn(each)), 0)
  return documents.reduce((sum, each) => sum + keptFor(each), cost.start + most * cost.busyNode)
}

function refusal(file: string, needed: number): Finding {
  const megabytes = (bytes: number): number => Math.ceil(bytes / 2 ** 20)
  const [what, remedy] =
    file === '.'
      ? ['project', 'list some pages under `exclude` in tfwc.yaml']
      : ['page', 'split the page']
  const reason = `This ${what} needs about ${megabytes(needed)} MB of memory, and Node may use ${megabytes(heapLimit)} MB. Set NODE_OPTIONS=--max-old-space-size=${Math.ceil(megabytes(needed) / 256) * 512}, or ${remedy}.`
  return { ruleId: 'limit-exceeded', file, reason }
}

/** Counting takes a pass over the text, and most pages would fit with a node for each character. */
const mostFor = (length: number): number =>
  length * (cost.keptCharacter + cost.keptNode + cost.busyNode)

/** A page is large from this share of the heap. Large ones are refused alone, so the rest go on. */
const largeShare = 1 / 8

const isLarge = (document: Document): boolean =>
  mostFor(document.text.length) > heapLimit * largeShare &&
  needOf([document]) - cost.start > heapLimit * largeShare

/** The large pages that don't fit beside the others, with what all would need. */
const refusedIn = memoize(
  (project: Project): Map<string, number> => {
    const all = [...manifestOf(project).pages.keys()].flatMap(
      (path) => project.ruleFile(path) ?? [],
    )
    const needed = needOf(all)
    const kept = all.sort((left, right) => nodesIn(left) - nodesIn(right))
    const refused = new Map<string, number>()
    for (
      let last = kept.at(-1);
      last && isLarge(last) && needOf(kept) > heapLimit;
      last = kept.at(-1)
    ) {
      refused.set(last.path, needed)
      kept.pop()
    }
    return refused
  },
  { byValue: true },
)

/** A finding, if a page is not to be parsed, even for another page that cites it. */
export function refuseForMemory(project: Project, document: Document): Finding | undefined {
  if (!isLarge(document)) return undefined
  const alone = needOf([document])
  const needed = refusedIn(project).get(document.path) ?? (alone > heapLimit ? alone : undefined)
  return needed === undefined ? undefined : refusal(document.path, needed)
}

/** A finding, if compiling these pages would still exhaust the heap. */
export function checkMemory(project: Project, sources: Iterable<string>): Finding[] {
  const documents = [...sources].flatMap((source) => project.document(source) ?? [])
  const length = documents.reduce((sum, { text }) => sum + text.length, 0)
  const longest = documents.reduce((most, { text }) => Math.max(most, text.length), 0)
  if (
    cost.start + length * (cost.keptCharacter + cost.keptNode) + longest * cost.busyNode <=
    heapLimit
  )
    return []
  const needed = needOf(documents)
  return needed > heapLimit ? [refusal('.', needed)] : []
}

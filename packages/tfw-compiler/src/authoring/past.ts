// The last that git knows of a row or a section that a page no longer has. None of its text gets out.
import { spotsOf } from 'remark-tfw-refs/internal'
import type { Document, Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { decode } from 'tfw-project/files'
import {
  baseOf,
  type Edition,
  editionsOf,
  NoHistory,
  readBlobs,
} from 'tfw-project/internal/commits'
import { createDocument } from 'tfw-project/internal/markdown'
import { memoize } from 'tfw-project/stage'
import { hashOf } from '../cache/digest.ts'
import { sayingOf, tidy, type Worded, wordedIn } from '../diff/words.ts'

/** Plain data, which the cache may keep. */
export interface Trace {
  /** The commit that took its name away. Missing where that is not committed yet. */
  readonly lostIn: { readonly id: string; readonly date: string } | undefined
  /** Hashes of its words and of a section's title. */
  readonly saying: string
  readonly title: string | undefined
  /** Its name never stood for anything else. */
  readonly isOnly: boolean
}

export const marksOf = weakMemoize(
  (each: Worded): Pick<Trace, 'saying' | 'title'> => ({
    saying: hashOf(sayingOf(each)),
    title: each.title ? hashOf(tidy(each.title)) : undefined,
  }),
)

export const wordedOf = weakMemoize((document: Document): Worded[] => [
  ...wordedIn({ source: document.path, text: document.text, spots: spotsOf(document) }).values(),
])

/** Anew after each commit. */
const pastOf = memoize((project: Project) => {
  try {
    const head = project.wholeCheckout && baseOf(project.root, undefined)
    const files = new Map<string, (Edition & { document: Document })[]>()
    return head
      ? {
          head,
          files,
          texts: new Map<string, string>(),
          traces: new Map<string, Trace | undefined>(),
        }
      : undefined
  } catch (error) {
    if (error instanceof NoHistory) return undefined
    throw error
  }
})

/** Whether a page had a line while the name still stood. A later line may speak of the change itself. */
export function hadLine(project: Project, path: string, line: string, { lostIn }: Trace): boolean {
  const past = pastOf(project)
  if (!past) return false
  const name = `${lostIn ? `${lostIn.id}^` : past.head}:./${path}`
  const [bytes] =
    past.texts.has(name) || path.includes('\n') ? [] : readBlobs(project.root, [name]).values()
  const text = past.texts.get(name) ?? (bytes ? decode(bytes, project.settings.encoding).text : '')
  past.texts.set(name, text)
  return text.split(/\r?\n/).includes(line)
}

/** `written` is an id or a `§3`, and `name` the same as `Worded` has it. */
export function traceOf(
  project: Project,
  path: string,
  written: string,
  name: string,
): Trace | undefined {
  const past = pastOf(project)
  if (!past) return undefined
  const { head, files, traces } = past

  function find(): Trace | undefined {
    const editions =
      files.get(path) ??
      editionsOf(project.root, head, path).map((each) => {
        const { text } = decode(each.bytes, project.settings.encoding)
        return { ...each, document: createDocument(path, text, project.parser) }
      })
    files.set(path, editions)
    // Most editions need no parsing to show that they lack it.
    const own = written.replace('§', '').replace(/[^\p{L}\d-]/gu, '\\$&')
    const lead = written.startsWith('§') ? '#+ +§? ?' : String.raw`[^\p{L}\n]{0,20}?`
    const pattern = new RegExp(String.raw`^${lead}${own}(?![\p{L}\d]|\.\d)(.*)`, 'mu')
    const lines = editions.map(({ document }) => pattern.exec(document.text)?.[1])
    const at = lines.findIndex((line) => line !== undefined)
    const [last, next] = [editions[at], editions[at - 1]]
    const spot = last && wordedOf(last.document).find((each) => each.name === name)
    if (!spot) return undefined
    const isOnly =
      new Set(lines.flatMap((line) => (line === undefined ? [] : tidy(line)))).size === 1
    return { ...marksOf(spot), isOnly, lostIn: next && { id: next.commit, date: next.date } }
  }

  const key = `${path}\0${written}`
  if (!traces.has(key))
    traces.set(
      key,
      project.cache
        ? project.cache.stored({ kind: 'past', key, given: head, compute: find }).value()
        : find(),
    )
  return traces.get(key)
}

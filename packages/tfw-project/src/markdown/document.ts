import type { Root } from 'mdast'
import { weakMemoize } from '../files/cache.ts'
import { decode } from '../files/decode.ts'
import { limits } from '../files/limits.ts'
import { isMarkdown } from '../files/paths.ts'
import type { Content } from '../files/store.ts'
import { type Named, note, type Reads, trace, tracing } from '../files/trace.ts'
import type { Finding } from '../messages/finding.ts'
import { frontMatterOf } from './front-matter.ts'
import { lineAt, tooDeepMarkdown } from './nesting.ts'
import { checkTree, PastLimit, tooDeep } from './tree-limits.ts'

/** Markdown to mdast, with GFM and front matter. */
export type Parser = (text: string) => Root

/** One version of one file. It never changes: an edit makes a new document. */
export interface Document {
  readonly path: string
  /** Decoded; empty where the file was refused. */
  readonly text: string
  /** @internal */
  readonly findings: readonly Finding[]
  /** The parsed text, for reading. No stage is given this tree. */
  tree(): Root
  /** @internal Lend a tree to `reader`, which changes nothing and keeps no node of it. */
  read<T>(reader: (tree: Root) => T): T
  /** @internal A tree of the caller's own. To save a parse, it is the lent one where nobody holds that. */
  parse(): Root
  /** @internal Whether a tree was parsed from this text. */
  hasParsed(tree: Root): boolean
  /** @internal What a reader makes of it, by way of its project's cache. */
  readonly cached?: <T>(reader: Reader<T>) => T
}

/** @internal A function of a document to plain data. */
export interface Reader<T> extends Named {
  /** It reads the tree, so storing its result saves a parse. */
  readonly isStored: boolean
  compute(document: Document): T
}

/** The named readers, for a cache to ask again. */
export const readers = new Map<string, Reader<unknown>>()

/** Trees that were parsed for a reader and wait for their page's turn, the oldest first. */
const spares = new Set<() => void>()
let spareLength = 0

function keepSpare(drop: () => void, length: number): void {
  if (spares.has(drop)) return
  for (const oldest of spares) {
    if (spareLength + length <= limits.heldText) break
    oldest()
  }
  spares.add(drop)
  spareLength += length
}

export function createDocument(
  path: string,
  text: string,
  parser: Parser,
  known: readonly Finding[] = [],
): Document {
  const findings = [...known]
  const parsedTrees = new WeakSet<Root>()
  let shown: Root | undefined
  let spare: Root | undefined
  // A parser may put other files' text in.
  const reads: Reads | undefined = tracing.isOn ? new Set() : undefined
  const document: Document = {
    path,
    text,
    findings,
    tree() {
      note(reads)
      shown ??= document.parse()
      return shown
    },
    read(reader) {
      note(reads)
      if (shown) return reader(shown)
      const tree = spare ?? document.parse()
      spare = tree
      keepSpare(dropSpare, text.length)
      return reader(tree)
    },
    parse() {
      note(reads)
      const tree = spare ?? trace(reads, parseText)
      dropSpare()
      parsedTrees.add(tree)
      return tree
    },
    hasParsed: (tree) => parsedTrees.has(tree),
  }

  function dropSpare(): void {
    spare = undefined
    if (spares.delete(dropSpare)) spareLength -= text.length
  }

  function parseText(): Root {
    try {
      const parsed = parser(parsableText(document))
      checkTree(parsed)
      return parsed
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      // Any other such error is a parser's stack, which ran out.
      const { message: reason, place } = error instanceof PastLimit ? error : new PastLimit(tooDeep)
      if (findings.length === known.length)
        findings.push({ ruleId: 'limit-exceeded', file: path, reason, place })
      return { type: 'root', children: [] }
    }
  }
  return document
}

/** The text, with a first `---` that opens no front matter respelt as the rule that it is. */
export function parsableText(document: Document): string {
  const { text } = document
  const isRule = /^---[ \t]*\r?\n/.test(text) && frontMatterOf(document).kind !== 'valid'
  return isRule ? `***${text.slice(3)}` : text
}

/** Cache plain data that is read from a document's tree. */
export function documentReader<T>(
  read: (document: Document, tree: Root) => T,
  as?: Named,
): (document: Document) => T {
  const compute = (document: Document): T => document.read((tree) => read(document, tree))
  return as ? named({ ...as, isStored: true, compute }) : weakMemoize(compute)
}

/**
 * Cache plain data that is read from a document's text, or a function that answers questions about
 * it. A page that asks then depends on the answer, and not on the whole text. `name` is its own.
 */
export function textReader<T>(
  name: string,
  read: (document: Pick<Document, 'path' | 'text'>) => T,
): (document: Document) => T {
  return named({ name, isTable: true, isStored: false, compute: read })
}

function named<T>(reader: Reader<T>): (document: Document) => T {
  readers.set(reader.name, reader)
  const uncached = weakMemoize(reader.compute)
  return (document) => (document.cached ? document.cached(reader) : uncached(document))
}

export function loadDocument(
  path: string,
  content: Content,
  parser: Parser,
  encoding?: string,
): Document | undefined {
  const refuse = (finding: Omit<Finding, 'file'>): Document =>
    createDocument(path, '', parser, [{ ...finding, file: path }])
  if (content.kind === 'missing') return undefined
  if (content.kind === 'too-large') {
    const reason = `The file has ${content.size} bytes, past the size limit of ${limits.fileBytes}. Split it, or list it under \`exclude\` in tfwc.yaml.`
    return refuse({ ruleId: 'limit-exceeded', reason })
  }
  if (content.kind === 'unreadable') {
    const reason = `Cannot read the file (${content.code}). Check its permissions, or list it under \`exclude\` in tfwc.yaml.`
    return refuse({ ruleId: 'unreadable-file', reason })
  }
  const { text, doubt } = decode(content.bytes, encoding)
  const deep = isMarkdown(path) ? tooDeepMarkdown(text) : undefined
  if (deep !== undefined) {
    return refuse({
      ruleId: 'limit-exceeded',
      reason: tooDeep,
      place: { line: lineAt(text, deep), column: 1 },
    })
  }
  if (!doubt) return createDocument(path, text, parser)
  const at = text.includes('\uFFFD') ? text.indexOf('\uFFFD') : text.search(/[^\t-~]/)
  return createDocument(path, text, parser, [
    {
      ruleId: 'unclear-encoding',
      file: path,
      place: { line: lineAt(text, at), column: 1 },
      reason: `Cannot tell this file's encoding: ${doubt}. Save it as UTF-8, or set \`encoding\` in tfwc.yaml.`,
    },
  ])
}

// MkDocs's `--8<--` lines, replaced by the text of the files that they name.
import type { Root, RootContent } from 'mdast'
import { limits } from '../files/limits.ts'
import { isMarkdown } from '../files/paths.ts'
import type { Finding } from '../messages/finding.ts'
import type { Document } from './document.ts'
import { frontMatterOf } from './front-matter.ts'
import { snippetLine } from './parse/snippet-lines.ts'
import type { Splice } from './splice.ts'
import { walk } from './tree.ts'

/** The snippets of one page, which share its limits. */
export interface Snippets {
  /** Each file, by the name that the page gives it. */
  readonly files: Map<string, Document>
  readonly findings: Finding[]
  /** Whether a name means a file that may be included. */
  has(name: string): boolean
  /** The files that were included so far. */
  paths(): string[]
  /** The lines with each snippet in its place. Faults are reported at `place`. */
  expand(lines: readonly string[], place: Finding['place']): string[]
}

const sectionMarker = /-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]/

export function createSnippets(
  source: string,
  find: (name: string) => Document | undefined,
): Snippets {
  const snippets: Snippets = {
    files: new Map(),
    findings: [],
    has: (name) => find(name) !== undefined,
    paths: () => Array.from(snippets.files.values(), ({ path }) => path),
    expand(lines, at) {
      place = at
      return expand(lines, 0)
    },
  }
  let budget: number = limits.fileBytes
  let count = 0
  let place: Finding['place']

  function fail(ruleId: Finding['ruleId'], reason: string, ...subject: string[]): string[] {
    if (snippets.findings.at(-1)?.reason !== reason)
      snippets.findings.push({
        ruleId,
        file: source,
        place,
        reason,
        actual: subject.at(-1),
        subject,
      })
    return []
  }

  function include(written: string, depth: number): string[] {
    if (depth >= limits.snippetDepth || ++count > limits.snippetsPerPage || budget < 0) {
      count = limits.snippetsPerPage
      return fail(
        'limit-exceeded',
        `Snippets go past the limit of ${limits.snippetDepth} levels, ${limits.snippetsPerPage} to a page or ${limits.fileBytes} bytes. Look for one that includes itself.`,
      )
    }
    const [, name = '', part = ''] = /^(.*?)(?::([\w-]+|[\d:,]+))?$/s.exec(written.trim()) ?? []
    const document = name.startsWith('/') ? undefined : find(name.normalize())
    if (!document)
      return fail(
        'broken-snippet',
        `The snippet \`${name}\` is not a published file of the project. Give its path from the root.`,
        name,
      )
    snippets.findings.push(...(isMarkdown(document.path) ? [] : document.findings))
    snippets.files.set(name, document)
    const frontMatter = isMarkdown(document.path) && !part ? frontMatterOf(document) : undefined
    const all = document.text
      .slice(frontMatter?.kind === 'valid' ? frontMatter.end : 0)
      .replace(/\r?\n$/, '')
      .split(/\r?\n/)
    const lines = partOf(all, part)
    if (!lines)
      return fail(
        'broken-snippet',
        `\`${name}\` has no section \`${part}\`. Mark it there, or fix the name.`,
        name,
        part,
      )
    budget -= document.text.length
    return expand(
      lines.filter((line) => !sectionMarker.test(line)),
      depth + 1,
    )
  }

  function expand(lines: readonly string[], depth: number): string[] {
    let isInBlock = false
    return lines.flatMap((line) => {
      const isMarker = snippetLine.test(line)
      const text = line.trim()
      if (!isMarker && !isInBlock) return [line]
      if (text.startsWith(';')) return isInBlock ? [] : [line.replace(';', '')]
      const name = isMarker ? /["'](.*)["']/.exec(text)?.[1] : text
      if (name === undefined) isInBlock = !isInBlock
      const indent = /^[ \t]*/.exec(line)?.[0] ?? ''
      return name && !name.startsWith(';') ? include(name, depth).map((each) => indent + each) : []
    })
  }

  return snippets
}

/** The changes to a page's text that put its snippets in, for a parser that sees them as its own. */
export function expandInText(text: string, snippets: Snippets): Splice[] {
  const splices: Splice[] = []
  let block: { start: number; line: number; lines: string[] } | undefined
  let start = 0
  for (const [index, whole] of text.includes('8<-') ? text.split('\n').entries() : []) {
    const line = whole.replace(/\r$/, '')
    const isMarker = snippetLine.test(line)
    const opens = !block && isMarker && !/["';]/.test(line)
    if (isMarker) block ??= { start, line: index + 1, lines: [] }
    block?.lines.push(line)
    if (block && isMarker && !opens) {
      const lines = snippets.expand(block.lines, { line: block.line, column: 1 })
      splices.push({ start: block.start, end: start + line.length, text: lines.join('\n') })
      block = undefined
    }
    start += whole.length + 1
  }
  return splices
}

/** Put them into a finished tree. `compile` makes nodes of Markdown as if the page held it. */
export function expandInTree(
  tree: Root,
  snippets: Snippets,
  compile: (markdown: string, included: string[]) => RootContent[],
): void {
  const replaced = new Map<RootContent, RootContent[]>()
  const parents = new Set<{ children: RootContent[] }>()
  walk(tree, (node, parent) => {
    if (node.type !== 'code' || !parent || !snippetLine.test(node.value)) return
    node.value = snippets.expand(node.value.split(/\r?\n/), node.position).join('\n')
    if (!node.data?.tfwSnippet) return
    replaced.set(node, compile(node.value, snippets.paths()))
    parents.add(parent)
  })
  for (const parent of parents)
    parent.children = parent.children.flatMap((child) => replaced.get(child) ?? child)
}

/** `3:9` is lines, and a word is a marked section. */
function partOf(lines: readonly string[], part: string): readonly string[] | undefined {
  if (/^[\d:,]*$/.test(part)) {
    return part.split(',').flatMap((range) => {
      const [from, to] = range.split(':').map(Number)
      return lines.slice(from ? from - 1 : 0, to || undefined)
    })
  }
  const [start = -1, end = -1] = ['start', 'end'].map((edge) =>
    lines.findIndex((line) => sectionMarker.exec(line)?.slice(1).join() === `${edge},${part}`),
  )
  return start < 0 ? undefined : lines.slice(start + 1, end < 0 ? undefined : end)
}

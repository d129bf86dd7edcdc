// MkDocs's `--8<--` lines. Only files that the project publishes or could publish are read.
import type { Root, RootContent } from 'mdast'
import type { Project } from 'tfw-project'
import {
  type Finding,
  folderOf,
  frontMatterOf,
  isMarkdown,
  joinPath,
  limits,
  snippetLine,
} from 'tfw-project/internal'
import { visitParents } from 'unist-util-visit-parents'

export interface Snippets {
  /** The text of each file, by the name that the page gives it. */
  readonly files: Map<string, string>
  readonly findings: Finding[]
}

const sectionMarker = /-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]/

/** Put each snippet in its place. `compile` makes nodes of Markdown as if the page held it. */
export function expandSnippets(
  tree: Root,
  project: Project,
  source: string,
  compile: (markdown: string) => RootContent[],
): Snippets {
  const snippets: Snippets = { files: new Map(), findings: [] }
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
    const path = [
      joinPath(name),
      joinPath(folderOf(source), name),
      joinPath(name.replace(/^docs\//, '')),
    ]
      .map((each) => each.normalize())
      .find((each) => !name.startsWith('/') && project.has(each))
    const document =
      path && (!isMarkdown(path) || project.isPage(path)) ? project.document(path) : undefined
    if (!document)
      return fail(
        'broken-snippet',
        `The snippet \`${name}\` is not a published file of the project. Give its path from the root.`,
        name,
      )
    snippets.findings.push(...(isMarkdown(document.path) ? [] : document.findings))
    snippets.files.set(name, document.text)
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

  const replaced = new Map<RootContent, RootContent[]>()
  const parents = new Set<{ children: RootContent[] }>()
  visitParents(tree, 'code', (node, ancestors) => {
    const parent = ancestors.at(-1)
    if (!parent || !snippetLine.test(node.value)) return
    place = node.position
    node.value = expand(node.value.split(/\r?\n/), 0).join('\n')
    if (!node.data?.tfwSnippet) return
    replaced.set(node, compile(node.value))
    parents.add(parent)
  })
  for (const parent of parents)
    parent.children = parent.children.flatMap((child) => replaced.get(child) ?? child)
  return snippets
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

// A page of a MkDocs site: our own dialect, with the extensions that its config lists.
import type { Blockquote, Root } from 'mdast'
import type { PageToParse } from 'tfw-project/internal/project'
import { walk } from 'tfw-project/markdown'
import type { Finding } from 'tfw-project/messages'
import { trimAttributeLists } from './attributes.ts'
import { callouts, slashBlocks, unframe } from './blocks.ts'
import {
  abbreviations,
  definitionMarks,
  makeDefinitionLists,
  markAbbreviations,
} from './definitions.ts'
import { readFence } from './fences.ts'
import { htmlBlocks } from './html-blocks.ts'
import { addFootnoteIds, addHeadingIds, addTabIds } from './ids.ts'
import { pairMarks, replaceInText, takeLanguage, undoSingleTildes } from './inline.ts'
import { findLeftovers } from './leftovers.ts'
import {
  bareMetadata,
  blocksInItems,
  bracketedMaths,
  inlineHtml,
  looseDefinitions,
  looseReferences,
  tightHeadings,
} from './loose-lines.ts'
import { fillContents, placeTagIndex } from './markers.ts'
import { parseRewritten, type Step } from './rewrite.ts'
import { parseWithSnippets } from './snippets.ts'
import type { Syntax } from './syntax.ts'

const stepsOf = (syntax: Syntax): Step[] => [
  (lines) => [...bareMetadata(lines), ...abbreviations(lines, syntax)],
  (lines) => htmlBlocks(lines, syntax),
  (lines) => slashBlocks(lines, syntax),
  (lines) => callouts(lines, syntax),
  blocksInItems,
  (lines, text) => [
    ...definitionMarks(lines, syntax),
    ...tightHeadings(lines, syntax),
    ...inlineHtml(lines),
    ...looseDefinitions(lines),
    ...looseReferences(text, lines),
    ...bracketedMaths(text, lines, syntax),
  ],
]

export function parsePage(
  source: string,
  page: PageToParse,
  syntax: Syntax,
  isTrusted: boolean,
): Root {
  return parseWithSnippets(source, page.snippets, syntax, (text) => {
    const { tree, made } = parseRewritten(text, stepsOf(syntax), page.parser)
    const notes = readBlocks(tree, text, syntax)
    replaceInText(tree, text, syntax)
    markAbbreviations(tree, made)
    const findings = syntax.extensions.has('attr_list') ? trimAttributes(tree) : []

    const { headings, ids } = addHeadingIds(tree, syntax)
    const tabs = addTabIds(tree, syntax, [...ids, ...headings.map(({ anchor }) => anchor)])
    const leftovers = findLeftovers(tree, text, syntax, isTrusted)
    fillContents(tree, headings, syntax)
    tree.data = {
      tfwAnchors: [...ids, ...tabs, ...notes, ...addFootnoteIds(tree)],
      tfwFindings: [...findings, ...leftovers.findings],
      tfwIsPartial: placeTagIndex(tree, page.path, syntax) || leftovers.isPartial,
    }
    return tree
  })
}

/** Returns the ids that it gave. */
function readBlocks(tree: Root, text: string, syntax: Syntax): string[] {
  const ids: string[] = []
  let blocks = 0
  walk(tree, (node) => {
    if (node.type === 'inlineCode') takeLanguage(node, syntax)
    // These offsets are those of the rewritten text, so no edit may use them.
    if (node.type === 'tableRow' && node.data?.tfwPipes) node.data.tfwPipes = []
    if (!('children' in node)) return
    if (node.type === 'blockquote') {
      unframe(node)
      addTitle(node)
    }
    node.children = node.children.filter(
      (child) => child.type !== 'definition' || child.identifier !== '*',
    ) as typeof node.children
    makeDefinitionLists(node, text)
    undoSingleTildes(node, text, syntax)
    pairMarks(node, text, syntax)
    for (const [index, child] of node.children.entries())
      if (child.type === 'code' && !child.data)
        ids.push(...readFence(child, node.children[index + 1], blocks++, syntax))
  })
  return ids
}

/** A title that is plain in our own dialect may still hold an emoji or a key. */
function addTitle({ data, children, position }: Blockquote): void {
  const [first] = children
  const value = data?.tfwBlock?.title
  if (value && !(first?.type === 'paragraph' && first.data?.tfwIsTitle))
    children.unshift({
      type: 'paragraph',
      data: { tfwIsTitle: true },
      children: [{ type: 'text', value }],
      position: position && { start: position.start, end: position.start },
    })
}

function trimAttributes(tree: Root): Omit<Finding, 'file'>[] {
  const findings = new Map<string, Omit<Finding, 'file'>>()
  walk(tree, (node) => {
    for (const actual of 'children' in node ? trimAttributeLists(node) : []) {
      const reason = `The attribute \`${actual}\` of an attribute list is left out. Give a class, and style it in \`extra_css\`.`
      if (!findings.has(actual))
        findings.set(actual, {
          ruleId: 'unsupported-syntax',
          isNote: true,
          reason,
          actual,
          place: node.position,
        })
    }
  })
  return [...findings.values()]
}

import type { Link, Root } from 'mdast'
import { runStages } from 'remark-preset-tfw/internal'
import type { Citation } from 'remark-tfw-refs'
import { definitionsIn, sectionSpotsOf, spotsOf } from 'remark-tfw-refs/internal'
import { manifestOf } from 'tfw-manifest'
import type { Document, Parser, Project } from 'tfw-project'
import { commentsIn, createDocument } from 'tfw-project/internal/markdown'
import { query } from 'tfw-project/internal/project'
import { oneLine, outlineOf, walk } from 'tfw-project/markdown'
import { encodePath, joinPath } from 'tfw-project/paths'
import { addressOf, type Member, translationOf } from 'tfw-project/site'
import { followsTfw } from 'tfw-project/tfw'
import { digestOf } from './cache/digest.ts'
import { fromRoot } from './graph.ts'
import { assignHeadingIds } from './heading-ids.ts'
import { lazy } from './lazy.ts'
import { dropPositions } from './lean.ts'
import { citationClass, owner, type Page, stamp, storedFor, unstaged } from './page.ts'

export function spotsIn(project: Project, document: Document): Pick<Page, 'definitions' | 'spots'> {
  return followsTfw(project)
    ? { definitions: definitionsIn(document), spots: spotsOf(document) }
    : { definitions: [], spots: sectionSpotsOf(document) }
}

/** With `isCheck` it makes findings and citations, but has no links, edits, headings or spots. */
export function compilePage(
  { project, folder }: Member,
  document: Document,
  output: string,
  isCheck = false,
): Page {
  const { path, text } = document
  const source = joinPath(folder, path)
  const { tree, file, edits, comments, attachments, snippets } = runStages(
    project,
    document,
    isCheck,
  )
  for (const message of file.messages) message.file = source

  const { matter, tfwCitations = [], tfwSkipped = [] } = file.data
  const frontMatter = (matter ?? {}) as Page['frontMatter']
  const outline = outlineOf(document)
  const { definitions, spots } = isCheck
    ? { definitions: [], spots: [] }
    : spotsIn(project, document)
  const unresolved = tfwCitations.filter(({ status }) => status === 'unresolved').length
  const translation = query(project, () => {
    const found = translationOf(project, path)
    const original = found && manifestOf(project).pages.get(found.original)
    return original ? { language: found.language, original } : undefined
  })
  const rooted = (citation: Citation): Citation => {
    const { target } = citation
    return {
      ...citation,
      target: target && { ...target, source: fromRoot(project, target.source) },
    }
  }
  const citations = project.group.members.length > 1 ? tfwCitations.map(rooted) : tfwCitations
  const mount = output.slice(
    0,
    output.length - query(project, () => manifestOf(project).pages.get(path)?.length ?? 0),
  )
  return {
    source,
    output,
    url: encodePath(addressOf(project, output)),
    title:
      (typeof frontMatter.title === 'string' && oneLine(frontMatter.title)) ||
      (outline.title ?? path),
    frontMatter,
    text,
    tree,
    headings: isCheck
      ? []
      : assignHeadingIds(
          tree,
          outline.headings,
          new Set([...outline.anchors, ...definitions.map(({ anchor }) => anchor)]),
        ),
    definitions,
    spots,
    messages: file.messages,
    translation: translation && { ...translation, original: mount + translation.original },
    [owner]: project,
    path,
    edits,
    comments,
    citations,
    tally: {
      linked: tfwCitations.length - unresolved,
      unresolved,
      sources: [...new Set(citations.flatMap(({ target }) => target?.source ?? []))],
    },
    skipped: tfwSkipped,
    attachments,
    snippets,
  }
}

export interface Generated {
  readonly output: string
  readonly title: string
  readonly role: Page['role']
  /** While these stay the same, so does the text. Each is a page, or plain data. */
  readonly inputs: readonly unknown[]
  write(): string
}

/** It is in its final form already, so no stage runs on it. It is written when it is first read. With `hold`, its tree is lean. */
export function compileGenerated(
  { project, mount }: Member,
  parser: Parser,
  { output: own, title, role, inputs, write }: Generated,
  hold: ((tree: Root, length: number) => () => Root) | undefined,
): Page {
  const output = joinPath(mount, own)
  const text = lazy(() => storedFor(page, 'written', write))
  const read = lazy(() => {
    const document = createDocument(output, text(), parser)
    const tree = document.tree()
    const headings = assignHeadingIds(tree, outlineOf(document).headings, new Set())
    if (role === 'story') markAsCitations(tree)
    if (hold) dropPositions(tree)
    return {
      tree: hold?.(tree, text().length) ?? (() => tree),
      headings,
      spots: sectionSpotsOf(document),
    }
  })
  const headings = lazy(() => storedFor(page, 'writtenHeadings', () => read().headings))
  const stamped = lazy(() => {
    const each = inputs.map((input) => (isPage(input) ? input[stamp] : [input]))
    const isKnown = !each.includes(undefined) && !project.settings.plugins
    return isKnown ? digestOf([output, title, role, project.settings, each]) : undefined
  })
  const heading = `---\ntitle: ${JSON.stringify(title)}\n---\n\n`
  const page: Page = {
    source: null,
    output,
    url: encodePath(addressOf(project, output)),
    title,
    frontMatter: { title },
    get text() {
      return text()
    },
    get tree() {
      return read().tree()
    },
    get headings() {
      return headings()
    },
    get spots() {
      return read().spots
    },
    ...unstaged,
    [owner]: project,
    get [stamp]() {
      return stamped()
    },
    path: undefined,
    role,
    get edits() {
      const hasOwn = read().tree().children[0]?.type === 'yaml'
      return hasOwn ? [] : [{ kind: 'replace', start: 0, end: 0, text: heading } as const]
    },
    get comments() {
      return commentsIn(text(), read().tree())
    },
  }
  return page
}

const isPage = (value: unknown): value is Page =>
  typeof value === 'object' && value !== null && owner in value

/** So that they get previews. */
function markAsCitations(tree: Root): void {
  const data = { hProperties: { className: [citationClass] } } as Link['data']
  walk(tree, (node) => {
    if (node.type === 'link') node.data = data
    return node.type !== 'heading'
  })
}

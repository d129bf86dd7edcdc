import type {
  Definition,
  Html,
  Image,
  ImageReference,
  Link,
  LinkReference,
  Nodes,
  Parents,
  Root,
  RootContent,
} from 'mdast'
import type { StageOptions } from 'tfw-project'
import { allowingMissing } from 'tfw-project/internal/messages'
import { spanOf, textOf, walk } from 'tfw-project/markdown'
import { stagePage } from 'tfw-project/stage'
import type { Processor, Transformer } from 'unified'
import { editHtml } from './edit-html.ts'
import { manifestOf, outputOf } from './manifest.ts'
import { linkSpacedNames, windowsPath } from './misread-links.ts'
import { closedTags } from './raw-html.ts'
import {
  type Attachment,
  type LinkingPage,
  mounted,
  type Rewritten,
  rewriteUrl,
  type Use,
} from './rewrite-url.ts'
import { isTemplate } from './tfw/framework.ts'

declare module 'vfile' {
  interface DataMap {
    /** Where the page goes. */
    tfwOutput: string
    /** The images and attachments that it uses, to be copied. */
    tfwAttachments: Attachment[]
    /** @internal Check the links of a page that is not published too. */
    tfwChecksAnyPage: boolean
  }
}

interface Placed<Node> {
  readonly node: Node
  readonly parent: Parents
}

/** Make links and images follow their targets to the manifest's output paths. */
export function remarkTfwManifest(
  this: Processor,
  options?: StageOptions | null,
): Transformer<Root> {
  return (tree, file) => {
    const page = {
      ...stagePage(tree, file, options ?? {}, this),
      addsAnchor: file.data.tfwAddsAnchor,
    }
    const { project, source } = page
    if (!page.hasProject) return
    const output = page.query(() => {
      const own = outputOf(project, source) ?? (file.data.tfwChecksAnyPage ? source : undefined)
      return own && mounted(project, own)
    })
    // With no caller to show them, the manifest's own findings go with the home page.
    if (!options?.project && output === 'index.md') {
      for (const { place: _, ...finding } of manifestOf(project).findings)
        page.report(project.settings.allow_missing ? allowingMissing(finding) : finding)
    }
    // A second run would move the links again.
    if (!output || file.data.tfwOutput) return
    file.data.tfwOutput = output
    linkSpacedNames(tree, page)
    file.data.tfwAttachments = moveLinks(tree, page, output)
  }
}

function moveLinks(tree: Root, page: LinkingPage, output: string): Attachment[] {
  const links: Placed<Link | Image | Definition>[] = []
  const references: Placed<LinkReference | ImageReference>[] = []
  const html: Placed<Html>[] = []
  walk(tree, (node, parent) => {
    if (!parent) return
    if (node.type === 'link' || node.type === 'image' || node.type === 'definition')
      links.push({ node, parent })
    else if (node.type === 'linkReference' || node.type === 'imageReference')
      references.push({ node, parent })
    else if (node.type === 'html') html.push({ node, parent })
  })

  const attachments: Attachment[] = []
  const gone = new Map<Nodes, Parents>()

  const pictured = new Set(
    references.flatMap(({ node }) => (node.type === 'imageReference' ? [node.identifier] : [])),
  )
  const accept = (node: Nodes, { url, attachment, notes = [] }: Rewritten): string | undefined => {
    for (const note of notes) {
      const isBlank = note.ruleId === 'broken-link' && isTemplate(page.source)
      if (!isBlank) page.report({ ...note, place: node.position })
    }
    if (attachment) attachments.push(attachment)
    return url
  }

  // Beside snippets, the page's own nodes are those that have offsets.
  const includedAt = (node: Nodes): string[] | undefined =>
    !tree.data?.tfwIsSnippet && node.type !== 'html' && spanOf(node)
      ? undefined
      : tree.data?.tfwIncluded

  const uses = links.map(({ node }): Use => {
    const isImage =
      node.type === 'image' || (node.type === 'definition' && pictured.has(node.identifier))
    if (node.type === 'link' && node.data?.tfwCitation) return { url: node.url, as: 'citation' }
    return {
      url: node.url,
      typed: windowsPath(page.document.text, node),
      as: isImage ? 'image' : 'link',
      included: includedAt(node),
    }
  })
  const results = rewriteAll(page, output, uses)
  const defined = new Map<string, boolean>()
  for (let index = 0; index < links.length; index++) {
    const { node, parent } = links[index] as (typeof links)[number]
    const url = accept(node, results[index] ?? {})
    if (node.type === 'definition' && !defined.has(node.identifier))
      defined.set(node.identifier, url !== undefined)
    if (url === undefined) gone.set(node, parent)
    else if (url !== node.url) {
      node.url = url
      const span = spanOf(node)
      if (span)
        page.edits.push({
          kind: 'url',
          start: span.start,
          end: span.end,
          url,
          type: node.type,
          label: textOf(node),
        })
    }
  }
  for (const { node, parent } of references)
    if (defined.get(node.identifier) === false) gone.set(node, parent)

  const closed = closedTags(html.map(({ node }) => node.value))
  for (const { node, parent } of html) {
    editHtml(page, node, parent, closed, (use) =>
      accept(
        node,
        rewriteAll(page, output, [{ ...use, isHtml: true, included: includedAt(node) }])[0] ?? {},
      ),
    )
  }

  for (const node of gone.keys()) {
    const span = spanOf(node)
    const label = 'alt' in node ? (node.alt ?? '') : textOf(node)
    if (span) page.edits.push({ kind: 'unlink', ...span, type: node.type, label })
  }
  // Inner nodes first: a dead image may stand in a dead link.
  for (const parent of [...new Set(gone.values())].reverse()) {
    parent.children = parent.children.flatMap((child) => (gone.has(child) ? textFor(child) : child))
  }
  return attachments
}

function rewriteAll(page: LinkingPage, output: string, uses: readonly Use[]): Rewritten[] {
  return page.query(() => {
    const known = new Map<string, Rewritten>()
    return uses.map((use) => {
      const key = (use.included ? '+' : '') + use.as + (use.typed ?? use.url)
      const rewritten = known.get(key) ?? rewriteUrl(page, output, use)
      known.set(key, rewritten)
      return rewritten
    })
  })
}

function textFor(node: RootContent): RootContent[] {
  if ('children' in node) return node.children
  return 'alt' in node && node.alt ? [{ type: 'text', value: node.alt }] : []
}

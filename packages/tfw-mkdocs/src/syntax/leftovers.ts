// Syntax that still shows as it was typed, each kind with the feature that it belongs to.
import type { Nodes, Root } from 'mdast'
import { frontMatterOf, holdsText, spanOf, startTagsIn, walk } from 'tfw-project/markdown'
import type { Finding } from 'tfw-project/messages'
import { location } from 'vfile-location'
import { asksForMarkdown } from './html-blocks.ts'
import { features } from './raw-features.ts'
import type { Syntax } from './syntax.ts'

/** What the sanitiser removes, with all that it shows. */
const removedTags = /^(?:script|style|iframe|object|embed|form|canvas)$/

export interface Leftovers {
  readonly findings: Omit<Finding, 'file'>[]
  readonly isPartial: boolean
}

/** One finding for each feature, at its first place on the page. */
export function findLeftovers(
  tree: Root,
  text: string,
  syntax: Syntax,
  isTrusted: boolean,
): Leftovers {
  const { extensions, plugins } = syntax
  const found = new Map<string, { count: number; finding: Omit<Finding, 'file'> }>()
  const asked = features.filter(
    ({ needs }) => needs?.some((name) => plugins.has(name) || extensions.has(name)) ?? true,
  )
  let isPartial = false

  function add(name: string, node: Nodes, written: string, reason: string, isNote = false): void {
    const known = found.get(name)
    if (known) return void known.count++
    const span = spanOf(node)
    const offset =
      span &&
      span.start +
        Math.max(0, text.slice(span.start, span.end).indexOf(written.split('\0')[0] ?? ''))
    const point = offset === undefined ? undefined : location(text).toPoint(offset)
    const actual = written.replaceAll('\0', '…').replace(/\s+/g, ' ').slice(0, 60)
    found.set(name, {
      count: 1,
      finding: {
        ruleId: 'unsupported-syntax',
        reason: `\`${actual}\` ${reason}`,
        place: point && { start: point, end: point },
        actual,
        subject: [name],
        isNote,
      },
    })
  }

  walk(tree, (node) => {
    for (const tag of node.type === 'html' ? startTagsIn(node.value) : []) {
      if (!isTrusted && removedTags.test(tag.name) && text.includes(`</${tag.name}`))
        add(
          'html',
          node,
          `<${tag.name}`,
          'starts raw HTML that is left out. To publish it, set `html: trusted` in tfwc.yaml.',
        )
      if (
        asksForMarkdown(tag) &&
        node.type === 'html' &&
        /\n\s*[^<\s]/.test(node.value.slice(tag.end))
      ) {
        const isOn = extensions.has('md_in_html')
        const advice = isOn
          ? 'Give it an end tag.'
          : 'List `md_in_html` under `markdown_extensions`.'
        add(
          'md_in_html',
          node,
          `<${tag.name}`,
          `holds Markdown that shows as it is typed. ${advice}`,
          !isOn,
        )
      }
    }
    const isSnippet = node.type === 'code' && node.data?.tfwSnippet
    const shown = isSnippet ? node.value : holdsText(node) ? shownText(node) : ''
    for (const { name, pattern, advice, extension, addsContent } of shown ? asked : []) {
      const [written] = pattern.exec(shown) ?? []
      if (!written) continue
      const short = extension?.replace(/^pymdownx\.|\.admonition$/g, '')
      const isOff =
        short !== undefined && ![...extensions.keys()].some((each) => each.startsWith(short))
      const remedy = isOff ? `List \`${extension}\` under \`markdown_extensions\`.` : advice
      add(name, node, written, `is ${name}, which shows as it is typed. ${remedy}`, isOff)
      isPartial ||= addsContent ?? false
    }
  })
  const frontMatter = frontMatterOf({ text })
  const template = frontMatter.kind === 'valid' && frontMatter.data.template
  if (template && tree.children[0])
    add(
      'template',
      tree.children[0],
      'template:',
      `names ${template}, a template of the theme, which tfwc doesn't run. Move its content into the page.`,
    )
  const findings = Array.from(found.values(), ({ count, finding }) =>
    count > 1
      ? { ...finding, reason: `${finding.reason} The page has ${count} such places.` }
      : finding,
  )
  return { findings, isPartial }
}

function shownText(node: Nodes): string {
  if (node.type === 'text') return node.value
  const { hChildren } = (node.data ?? {}) as { hChildren?: { value?: string }[] }
  if (node.type === 'emphasis' && hChildren) return hChildren[0]?.value ?? ''
  if (node.type === 'break') return '\n'
  return 'children' in node ? node.children.map(shownText).join('') : '\0'
}

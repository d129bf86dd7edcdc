// How each MkDocs feature looks when it is not rendered, and what to do about it.
import { abbreviationLine } from './definitions.ts'
import { iconName, shortcode } from './inline.ts'

interface Feature {
  readonly name: string
  readonly pattern: RegExp
  readonly advice: string
  /** Without one of these plugins or extensions it is ordinary text. */
  readonly needs?: readonly string[]
  /** We render it once this extension is listed. Until then MkDocs shows it raw too. */
  readonly extension?: string
  /** It stands for content, which may have anchors. */
  readonly addsContent?: boolean
}

const byHand = 'Write it out, or generate the page before the build.'
const check = 'Check how it is written and indented.'

/** A code span reads as one `\0`, and any other inline node as its text. */
export const features: readonly Feature[] = [
  {
    name: 'a mkdocstrings or mkdocs-click block',
    pattern: /^::: ?\S.*/m,
    advice: byHand,
    addsContent: true,
  },
  {
    name: 'an autorefs link',
    pattern: /(?<![\w\]])\[[^[\]\n]+\]\[\]/,
    advice: 'Link to the page by its path.',
  },
  {
    name: 'an autorefs link',
    pattern: /(?<![\w\]])\[[^[\]]+\]\[[\p{L}_][^[\]\s]*\]/u,
    advice: 'Link to the page by its path.',
    needs: ['autorefs', 'mkdocstrings'],
  },
  {
    name: 'a Material icon',
    pattern: new RegExp(`:${iconName.source.slice(1)}[\\w-]+:`),
    advice: 'Use an emoji or an image.',
  },
  {
    name: 'an emoji that tfwc has no name for',
    pattern: new RegExp(`(?!:${iconName.source.slice(1)})${shortcode.source}`, 'u'),
    advice: 'Paste the emoji itself.',
    needs: ['emoji'],
  },
  {
    name: 'a template tag of a plugin',
    pattern: /\{\{.*?\}\}|\{%.*|\{!.*!\}/,
    advice: byHand,
    needs: [
      'macros',
      'markdownextradata',
      'include-markdown',
      'table-reader',
      'markdown_include.include',
      'mdx_include',
    ],
    addsContent: true,
  },
  {
    name: 'Critic Markup',
    pattern: /\{(?:\+\+|--|~~|>>|==)/,
    advice: 'Use `<ins>` and `<del>`.',
    needs: ['critic'],
  },
  {
    name: 'a progress bar',
    pattern: /\[=+ *\d[^\]]*\]/,
    advice: 'Write the figure as text.',
    needs: ['progressbar'],
  },
  {
    name: 'a wiki link',
    pattern: /\[\[[^[\]]+\]\]/,
    advice: 'Link to the page by its path.',
    needs: ['wikilinks', 'roamlinks', 'ezlinks'],
  },
  {
    name: 'an admonition or a tab',
    pattern: /^(?:!!!|\?\?\?\+?) +\S.*|^===[!+]* +".*/m,
    advice: check,
  },
  {
    name: 'a block',
    pattern: /^\/{3,} *\w.*/m,
    advice: 'End it with as many slashes.',
    extension: 'pymdownx.blocks.admonition',
  },
  { name: 'a definition list', pattern: /^: +\S.*/m, advice: check, extension: 'def_list' },
  {
    name: 'an abbreviation',
    pattern: new RegExp(abbreviationLine.source, 'm'),
    advice: check,
    extension: 'abbr',
  },
  { name: 'a snippet', pattern: /^-+8<-+ +["'].*/m, advice: check, extension: 'pymdownx.snippets' },
  {
    name: 'an attribute list',
    pattern: /^\{:? *[#.][\w-][^{}\n]*\}$|(?<=^|\n)\{:? *[#.][\w-][^{}\n]*\}(?=\n)/,
    advice: 'Put it right after what it belongs to.',
    extension: 'attr_list',
  },
]

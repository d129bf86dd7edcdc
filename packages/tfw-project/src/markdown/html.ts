// The one reader of raw HTML. A Markdown node holds any piece of it, such as a lone end tag, so it
// is read as tokens and not as a tree.
import { htmlTagNames } from 'html-tag-names'
import { type Token, Tokenizer, TokenizerMode } from 'parse5'
import type { Stretch } from './splice.ts'

export interface HtmlAttribute extends Stretch {
  /** In lower case. */
  readonly name: string
  /** With its character references decoded. */
  readonly value: string
}

export type HtmlToken = Stretch &
  (
    | {
        readonly kind: 'start'
        readonly name: string
        readonly attributes: readonly HtmlAttribute[]
      }
    | { readonly kind: 'end'; readonly name: string }
    | { readonly kind: 'comment' }
    | { readonly kind: 'text'; readonly value: string }
  )

export type StartTag = HtmlToken & { readonly kind: 'start' }

const tagNames = new Set(htmlTagNames)

export function isTagName(name: string): boolean {
  return tagNames.has(name.toLowerCase())
}

export function tokenizeHtml(html: string): HtmlToken[] {
  const tokens: HtmlToken[] = []
  const spanOf = (location: Token.Location | null | undefined): Stretch => ({
    start: location?.startOffset ?? 0,
    end: Math.min(location?.endOffset ?? 0, html.length),
  })
  const onText = ({ chars, location }: Token.CharacterToken): void => {
    tokens.push({ kind: 'text', value: chars, ...spanOf(location) })
  }
  const skip = (): void => undefined
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag({ tagName: name, attrs, location }) {
        const attributes = attrs.map((each) => ({
          ...each,
          ...spanOf(location?.attrs?.[each.name]),
        }))
        tokens.push({ kind: 'start', name, attributes, ...spanOf(location) })
        // With no end tag it is a placeholder, and what follows is still HTML.
        if (
          (name === 'script' || name === 'style') &&
          html.toLowerCase().includes(`</${name}`, location?.endOffset)
        )
          tokenizer.state = TokenizerMode.RAWTEXT
      },
      onEndTag: ({ tagName: name, location }) =>
        tokens.push({ kind: 'end', name, ...spanOf(location) }),
      onComment({ location }) {
        // A browser hides `<?php …>` and `<!x>` as comments too, but no author means them so.
        if (html.startsWith('<!--', location?.startOffset))
          tokens.push({ kind: 'comment', ...spanOf(location) })
      },
      onCharacter: onText,
      onWhitespaceCharacter: onText,
      onNullCharacter: skip,
      onDoctype: skip,
      onEof: skip,
    },
  )
  tokenizer.write(html, true)
  return tokens
}

/** The name of the start or end tag that `html` opens with. */
export function tagNameOf(html: string): string | undefined {
  const [first] = tokenizeHtml(html)
  return first?.start === 0 && 'name' in first ? first.name : undefined
}

/** What a reader sees of it, with a space for each tag. */
export function textOfHtml(html: string): string {
  let isHidden = false
  let text = ''
  for (const token of tokenizeHtml(html)) {
    if ('name' in token) isHidden = token.kind === 'start' && /^(?:script|style)$/.test(token.name)
    text += token.kind === 'text' && !isHidden ? token.value : ' '
  }
  return text
}

/** An empty anchor, which is also safe in a table's cell. */
export function anchorHtml(id: string): string {
  return `<a id="${id.replace(/[&"<>|]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"></a>`
}

export function startTagsIn(html: string): StartTag[] {
  return tokenizeHtml(html).filter((token) => token.kind === 'start')
}

export function attributeOf({ attributes }: StartTag, name: string): string | undefined {
  return attributes.find((each) => each.name === name)?.value
}

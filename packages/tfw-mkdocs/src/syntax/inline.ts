// The inline syntax of pymdown-extensions.
import { gemoji } from 'gemoji'
import type { Emphasis, InlineCode, Parents, PhrasingContent, Root } from 'mdast'
import { type FindAndReplaceTuple, findAndReplace } from 'mdast-util-find-and-replace'
import { spanOf } from 'tfw-project/markdown'
import { element } from './element.ts'
import type { Syntax } from './syntax.ts'

export const shortcode = /(?<![\p{L}\p{N}]):([a-z+][\w+-]*|-1|\d+[a-z_]\w*|100|1234):/gu
export const iconName = /^(?:material|fontawesome|octicons|simple|lucide)-/

/** By GitHub's names and by Unicode's, which between them have most of those that MkDocs knows. */
const emojis = new Map([
  ...gemoji.map(
    ({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, '_'), emoji] as const,
  ),
  ...gemoji.flatMap(({ names, emoji }) => names.map((name) => [name, emoji] as const)),
])

function emojiOf(name: string): string | undefined {
  const country = /^flag_([a-z]{2})$/.exec(name)?.[1]
  return country
    ? String.fromCodePoint(...Array.from(country, (letter) => 0x1f185 + letter.charCodeAt(0)))
    : (emojis.get(name) ?? emojis.get(name.replace('slight_smile', 'slightly_smiling_face')))
}

function toEmoji(whole: string, name: string): Emphasis | false {
  const emoji = emojiOf(name)
  if (emoji) return element('span', emoji, { className: ['emoji'] })
  if (!iconName.test(name)) return false
  // It shows in the page, and stays out of titles and ids.
  const icon = element('span', [], { className: ['icon-code'] })
  return {
    ...icon,
    data: { ...icon.data, hChildren: [{ type: 'text', value: whole }] },
  }
}

const keyNames = new Map(
  Object.entries({
    cmd: '⌘ Cmd',
    command: '⌘ Cmd',
    control: 'Ctrl',
    escape: 'Esc',
    up: '↑',
    down: '↓',
    left: '←',
    right: '→',
    comma: ',',
    period: '.',
    slash: '/',
    backslash: '\\',
    plus: '+',
    minus: '-',
    equal: '=',
  }),
)
const key = String.raw`(?:[\w-]+|"[^"\n]+"|'[^'\n]+')`

function toKeys(_: string, keys: string): Emphasis {
  const children = Array.from(keys.match(new RegExp(key, 'g')) ?? [], (name) =>
    /^["']/.test(name)
      ? name.slice(1, -1)
      : (keyNames.get(name.toLowerCase().replace('arrow-', '')) ??
        name.replace(/(?:^|-)(\w)/g, (_, first) => ` ${first.toUpperCase()}`).trim()),
  ).flatMap((label): PhrasingContent[] => [{ type: 'text', value: '+' }, element('kbd', label)])
  return element('span', children.slice(1), { className: ['keys'] })
}

const symbols = new Map(
  Object.entries({
    '(c)': '©',
    '(r)': '®',
    '(tm)': '™',
    '<-->': '↔',
    '-->': '→',
    '<--': '←',
    '+/-': '±',
    '=/=': '≠',
    '1/4': '¼',
    '1/2': '½',
    '3/4': '¾',
  }),
)
const symbolPattern =
  /\((?:c|r|tm)\)|(?<![-!])(?:<-->|-->|<--)(?!-)|\+\/-|=\/=|(?<![\w/.])(?:1\/[24]|3\/4)(?![\w/])/g

/** What stands within one piece of text. */
export function replaceInText(tree: Root, text: string, { extensions }: Syntax): void {
  const table: [extension: string, mark: string, ...FindAndReplaceTuple][] = [
    ['emoji', ':', shortcode, toEmoji],
    ['keys', '+', new RegExp(String.raw`\+\+(${key}(?:\+${key}){0,8})\+\+`, 'g'), toKeys],
    [
      'caret',
      '^',
      /(?<![[^])\^([^\s^\]]+)\^(?!\^)/g,
      (_: string, inner: string) => element('sup', inner),
    ],
    ['tilde', '~', /(?<!~)~([^\s~]+)~(?!~)/g, (_: string, inner: string) => element('sub', inner)],
    ['smartsymbols', '', symbolPattern, (written: string) => symbols.get(written) ?? written],
    ['nl2br', '\n', /\r?\n/g, () => ({ type: 'break' })],
  ]
  for (const [extension, mark, find, replace] of table) {
    if (!extensions.has(extension) || !text.includes(mark)) continue
    const ignore = (node: unknown): boolean => hasEscaped(node as Parents, text, mark)
    findAndReplace(tree, [find, replace], { ignore })
  }
}

/** The tree doesn't say which marks had a backslash, so a block with one keeps them all. */
function hasEscaped(node: Parents, text: string, mark: string): boolean {
  const span = /^(?:paragraph|heading|tableCell)$/.test(node.type) && spanOf(node)
  return span ? mark.trim() !== '' && text.slice(span.start, span.end).includes(`\\${mark}`) : false
}

/** Marks that go around other inline nodes too. CommonMark refuses `**` beside some punctuation. */
export function pairMarks(parent: Parents, text: string, { extensions }: Syntax): void {
  const pairs = [
    ['**', 'strong', true],
    ['==', 'mark', extensions.has('mark')],
    ['^^', 'ins', extensions.has('caret')],
  ] as const
  for (const [mark, tag, isOn] of pairs) {
    const has =
      isOn && parent.children.some((child) => child.type === 'text' && child.value.includes(mark))
    if (has && !hasEscaped(parent, text, mark.charAt(0)))
      parent.children = paired(parent.children as PhrasingContent[], mark, tag)
  }
}

function paired(
  children: readonly PhrasingContent[],
  mark: string,
  tag: string,
): PhrasingContent[] {
  const sign = `[${mark.charAt(0).replace('^', '\\^')}]`
  const pattern = new RegExp(`(?<!${sign})${sign}{2}(?!${sign})`, 'g')
  const done: PhrasingContent[] = []
  const add = (value: string): void => {
    const last = done.at(-1)
    if (last?.type === 'text' && done.length - 1 !== opened) last.value += value
    else if (value) done.push({ type: 'text', value })
  }
  let opened: number | undefined
  for (const [index, child] of children.entries()) {
    if (child.type !== 'text') {
      done.push(child)
      continue
    }
    let from = 0
    for (const { index: at } of child.value.matchAll(pattern)) {
      const before = child.value[at - 1] ?? (index > 0 ? '.' : ' ')
      const after = child.value[at + 2] ?? (index < children.length - 1 ? '.' : ' ')
      // Within a Latin word it is an operator, as in `a==b`.
      const [inside, outside] = opened === undefined ? [after, before] : [before, after]
      if (/\s/.test(inside) || /\w/.test(outside)) continue
      add(child.value.slice(from, at))
      from = at + 2
      if (opened === undefined) opened = done.push({ type: 'text', value: mark }) - 1
      else {
        const inner = done.splice(opened).slice(1)
        done.push(tag === 'strong' ? { type: 'strong', children: inner } : element(tag, inner))
        opened = undefined
      }
    }
    if (from === 0) done.push(child)
    else add(child.value.slice(from))
  }
  return done
}

/** GitHub strikes text out between single tildes. In MkDocs it is a subscript, or plain. */
export function undoSingleTildes(parent: Parents, text: string, { extensions }: Syntax): void {
  if (!parent.children.some(({ type }) => type === 'delete')) return
  parent.children = (parent.children as PhrasingContent[]).flatMap((child) => {
    const span = child.type === 'delete' && spanOf(child)
    if (!span || text.startsWith('~~', span.start)) return child
    const isLow = extensions.has('tilde') && !/\s/.test(text.slice(span.start, span.end))
    const tilde = (): PhrasingContent => ({ type: 'text', value: '~' })
    return isLow ? element('sub', child.children) : [tilde(), ...child.children, tilde()]
  })
}

/** inlinehilite's `#!python print()`. */
export function takeLanguage(node: InlineCode, { extensions }: Syntax): void {
  const [lead, language] =
    (extensions.has('inlinehilite') && /^(?:#!|:::)([\w#.+-]+) +/.exec(node.value)) || []
  if (!lead) return
  node.value = node.value.slice(lead.length)
  node.data = { hProperties: { className: [`language-${language}`] } }
}

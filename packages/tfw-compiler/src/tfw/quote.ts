// Another page's words and places, as Markdown for a page that we write.
import type { Nodes } from 'mdast'
import type { TaskPage } from 'tfw-nav'
import { escapeMarkdown, textOf } from 'tfw-project/markdown'
import { encodePath, relativeUrl } from 'tfw-project/paths'
import { targetOf } from '../output/target.ts'
import type { Page } from '../page.ts'

export interface Written extends TaskPage {
  readonly page: Page
}

export interface Place {
  readonly label: string
  readonly output: string
  readonly anchor?: string | undefined
}

export interface Quote {
  readonly page: Page
  readonly nodes: readonly Nodes[]
}

export function linkTo(from: string, { label, output, anchor }: Place): string {
  const hash = anchor ? `#${encodePath(anchor)}` : ''
  return `[${escapeMarkdown(label)}](${relativeUrl(from, output)}${hash})`
}

/** Text, code and links between pages, cut at a word after about `length` characters. */
export function quoteIn(from: string, { page, nodes }: Quote, length: number): string {
  let left = length

  function cut(value: string): string {
    const kept = value.length > left ? `${/^\S*/.exec(value.slice(left))?.[0].slice(0, 30)}` : ''
    const text = value.slice(0, Math.max(left, 0)) + kept
    left -= value.length
    return text
  }

  function write(node: Nodes): string {
    if (left <= 0) return ''
    if (node.type === 'text') return spaced(cut(node.value))
    if (node.type === 'break' || (node.type === 'html' && /^<br\b/i.test(node.value))) return ' '
    if ('value' in node && /^inline(?:Code|Math)$/.test(node.type)) {
      const code = cut(node.value).replace(/\s+/g, ' ')
      // In a table's cell, these would end the span or the cell.
      return /[`|]|^\s*$/.test(code) ? spaced(code) : `\`${code}\``
    }
    const inner = 'children' in node ? node.children.map(write).join('') : ''
    if (node.type === 'delete') return inner.trim() && `<del>${inner}</del>`
    const target = node.type === 'link' ? targetOf(page, node.url) : undefined
    if (!target?.output.endsWith('.md')) return inner
    return `[${inner}](${relativeUrl(from, target.output)}${target.hash.replace(/[()|\s]/g, escaped)})`
  }

  const text = nodes.map(write).join('').trim()
  const whole = nodes.reduce((sum, node) => sum + textOf(node).length, 0)
  return left <= 0 && whole > length + 1 ? `${text.replace(/[.,:]$/, '')}…` : text
}

const escaped = (mark: string): string => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`

/** Escaped, with the spaces at its ends kept. */
function spaced(text: string): string {
  if (!text.trim()) return text && ' '
  return (/^\s/.test(text) ? ' ' : '') + escapeMarkdown(text) + (/\s$/.test(text) ? ' ' : '')
}

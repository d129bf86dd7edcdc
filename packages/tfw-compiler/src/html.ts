// `tfw-compiler/html`: writing HTML that holds an author's words.
import { schemeOf } from 'tfw-project/paths'

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Safe as text and in a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (mark) => entities[mark] ?? mark) : text
}

/** `attributes` start with a space, and are not escaped. */
export function link(href: string, text: string, attributes = ''): string {
  return `<a href="${escapeHtml(href)}"${attributes}>${escapeHtml(text)}</a>`
}

/** Whether following a URL could run a script. */
export function runsCode(url: string): boolean {
  return /^(?:javascript|vbscript|data)$/.test(schemeOf(url) ?? '')
}

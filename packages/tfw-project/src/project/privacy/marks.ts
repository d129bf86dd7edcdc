// What an author meant as front matter, though no tool would read it so.
import type { Document } from '../../markdown/document.ts'
import { frontMatterOf } from '../../markdown/front-matter.ts'

const opening =
  /^\{\s*\n|^(?:\s|<!--(?:(?!-->)[\s\S])*-->)*(?:[-–—]{2,}|—|\+{3})[^\S\n]*(?:yaml|toml)?\r?\n/
const closing = /^[^\S\n]*(?:[-–—]{2,}|—|\+{3}|\.{3})[^\S\n]*$/m
/** MkDocs also reads `key: value` lines that open a file with no fence around them. */
const bare = /^(?:[\w-]+:.*(?:\r?\n|$)(?: {4}.*\r?\n)*)+/

/** The block that is late, unclosed, TOML, JSON, bare, or between a word processor's dashes. */
export function headOf({ text }: Pick<Document, 'text'>): { start: number; block: string } {
  const start = opening.exec(text.slice(0, 2000))?.[0].length
  if (start === undefined) return { start: 0, block: bare.exec(text.slice(0, 20_000))?.[0] ?? '' }
  const rest = text.slice(start, start + 20_000)
  const end = rest.search(closing)
  const whole = (end < 0 ? rest.split(/\n\s*\n/)[0] : rest.slice(0, end)) ?? ''
  // After a mere rule, a later code block may show the very line.
  return { start, block: whole.split(/^ *(?:```|~~~)/m)[0] ?? '' }
}

/** A page's own keys. Where its front matter is not valid, each value is the text after its key. */
export function looseFrontMatter(document: Document): Readonly<Record<string, unknown>> {
  const frontMatter = frontMatterOf(document)
  if (frontMatter.kind === 'valid') return frontMatter.data
  const pairs = headOf(document).block.matchAll(
    /^[^\S\n]*["']?([\w-]+)["']?[^\S\n]*[:=](.*(?:\r?\n[^\S\n]*- .*)*)/gm,
  )
  return Object.fromEntries(
    Array.from(pairs, ([, key = '', value = '']) => [key.toLowerCase(), value.trim()]),
  )
}

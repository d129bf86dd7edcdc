import { oneLine } from 'tfw-project/markdown'
import type { Page } from './page.ts'

/** The page's `tags`, as a list or with commas between them. */
export function tagsOf({ frontMatter: { tags } }: Page): string[] {
  const all = Array.isArray(tags) ? tags : typeof tags === 'string' ? tags.split(',') : []
  const texts = all.filter((tag) => typeof tag !== 'object').map((tag) => oneLine(String(tag)))
  return [...new Set(texts.filter(Boolean))]
}

import { decodePath, folderOf, joinPath } from 'tfw-project/paths'
import type { Page } from '../page.ts'

/** The output path and the hash that a relative URL in a page leads to. */
export function targetOf(
  page: Pick<Page, 'output'>,
  url: string,
): { output: string; hash: string } | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/|$)/i.test(url)) return undefined
  const at = url.indexOf('#')
  const path = at < 0 ? url : url.slice(0, at)
  return {
    output: path ? joinPath(folderOf(page.output), decodePath(path)) : page.output,
    hash: at < 0 ? '' : url.slice(at),
  }
}

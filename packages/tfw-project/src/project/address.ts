import { isIndexName, routeOf } from '../files/paths.ts'
import type { Project } from './project.ts'

/** Where our own site serves a page, not yet percent-encoded: `a/b/`, or `a/b.html` if asked. */
export function addressOf({ mkdocs }: Project, output: string): string {
  const isFile = mkdocs?.hasFolderUrls === false && !isIndexName(output)
  return isFile ? output.replace(/\.md$/, '.html') : routeOf(output)
}

/** The file that a server answers an address with. */
export function fileAt(address: string): string {
  return address === '' || address.endsWith('/') ? `${address}index.html` : address
}

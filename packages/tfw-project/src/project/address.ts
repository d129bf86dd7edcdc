import { decodePath } from '../files/paths.ts'
import type { Project } from './project.ts'

/** Where our own site serves a page, not yet percent-encoded: `a/b/`, or `a/b.html` if asked. */
export function addressOf({ layout }: Project, output: string): string {
  return layout.pages.addressOf(output)
}

/** The path that the site is served under. */
export function baseOf({ settings }: Project): string {
  const url = settings.site?.url ?? ''
  return URL.canParse(url) ? decodePath(new URL(url).pathname).replace(/\/*$/, '/') : '/'
}

/** The file that a server answers an address with. */
export function fileAt(address: string): string {
  return address === '' || address.endsWith('/') ? `${address}index.html` : address
}

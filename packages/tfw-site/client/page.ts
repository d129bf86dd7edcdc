// What the scripts know of the page that they run in.
import { strings } from '../../../reader/strings.ts'

export { all, anchorOf, create } from '../../../reader/dom.ts'

/** Each of the theme's scripts lies in `_tfw/`. */
const own = (document.currentScript as HTMLScriptElement).src

export const siteRoot = new URL('..', own)
export const words = strings()
export const isOffline = 'offline' in document.documentElement.dataset

export function themeUrl(name: string): string {
  return new URL(`_tfw/${name}${new URL(own).search}`, siteRoot).href
}

/** Private windows may refuse storage. */
export function remember(key: 'theme' | 'menu', value: string): void {
  document.documentElement.dataset[key] = value
  try {
    localStorage.setItem(`tfw-${key}`, value)
  } catch {}
}

// What the scripts know of the page that they run in.
import { wordsFor } from '../src/words.ts'

const own = document.querySelector<HTMLScriptElement>('script[src*="_tfw/app.js"]')?.src ?? ''

export const siteRoot = new URL('..', own)
export const words = wordsFor(document.documentElement.lang)
export const isOffline = 'offline' in document.documentElement.dataset

export function themeUrl(name: string): string {
  return new URL(`_tfw/${name}${new URL(own).search}`, siteRoot).href
}

export function all<Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] {
  return [...within.querySelectorAll<Found>(selector)]
}

/** Strings become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value)
  node.append(...children)
  return node
}

/** Private windows may refuse storage. */
export function remember(key: 'theme' | 'menu', value: string): void {
  document.documentElement.dataset[key] = value
  try {
    localStorage.setItem(`tfw-${key}`, value)
  } catch {}
}

export function anchorOf(url: { hash: string }): string {
  try {
    return decodeURIComponent(url.hash.slice(1))
  } catch {
    return url.hash.slice(1)
  }
}

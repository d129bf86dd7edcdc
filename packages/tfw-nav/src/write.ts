// A menu in each host's format.

import { escapeMarkdown } from 'tfw-project/markdown'
import { encodePath, routeOf } from 'tfw-project/paths'
import { stringify } from 'yaml'
import type { MenuItem, MenuPage } from './menu.ts'

export const menuFormats = ['json', 'mkdocs', 'summary', 'docusaurus', 'starlight'] as const

export type MenuFormat = (typeof menuFormats)[number]

type Titled = { [title: string]: string | Titled[] }

const hashOf = ({ anchor }: MenuPage): string => (anchor ? `#${encodePath(anchor)}` : '')
const siteLink = (page: MenuPage): string => `/${encodePath(routeOf(page.output))}${hashOf(page)}`
const alive = (items: readonly MenuItem[]): MenuItem[] =>
  items.filter((item) =>
    item.kind === 'section'
      ? item.index || alive(item.children).length > 0
      : !(item.kind === 'link' && item.isDead),
  )

function toJson(items: readonly MenuItem[]): Titled[] {
  return items.map((item) => {
    if (item.kind !== 'section')
      return { [item.title]: item.kind === 'page' ? item.output + hashOf(item) : item.url }
    const { index, children } = item
    return {
      [item.title]: toJson(
        index?.position === undefined ? children : children.toSpliced(index.position, 0, index),
      ),
    }
  })
}

/** With `navigation.indexes`, a first child that is an index becomes the section's link. */
function toMkdocs(items: readonly MenuItem[]): Titled[] {
  return alive(items).map((item) => {
    // Themes put titles into their HTML as they are.
    const title = item.title.replaceAll('<', '&lt;')
    if (item.kind !== 'section') return { [title]: item.kind === 'page' ? item.output : item.url }
    return { [title]: toMkdocs(item.index ? [item.index, ...item.children] : item.children) }
  })
}

function toSummary(items: readonly MenuItem[], indent = ''): string[] {
  return alive(items).flatMap((item) => {
    const page = item.kind === 'section' ? item.index : item
    const url =
      page?.kind === 'link'
        ? page.url.replace(/[\s()<>]/g, (mark) =>
            mark === '(' ? '%28' : mark === ')' ? '%29' : encodeURI(mark),
          )
        : page && encodePath(page.output) + hashOf(page)
    const title = escapeMarkdown(item.title)
    const line = `${indent}- ${url ? `[${title}](${url})` : title}`
    return [line, ...(item.kind === 'section' ? toSummary(item.children, `${indent}    `) : [])]
  })
}

/** Ids are output paths with no extension, so the docs plugin needs `numberPrefixParser: false`. */
function toDocusaurus(items: readonly MenuItem[], seen = new Map<string, number>()): object[] {
  const idOf = (page: MenuPage): string => page.output.replace(/\.md$/, '')
  return alive(items).map((item) => {
    // A site with translations refuses two items with one label, unless their keys differ.
    const count = (seen.get(item.title) ?? 0) + 1
    seen.set(item.title, count)
    const name = { label: item.title, ...(count > 1 && { key: `${item.title}#${count}` }) }
    if (item.kind === 'link') return { type: 'link', ...name, href: item.url }
    if (item.kind === 'page') return { type: 'doc', id: idOf(item), ...name }
    const link = item.index && { type: 'doc', id: idOf(item.index) }
    const children = toDocusaurus(item.children, seen)
    return children.length > 0
      ? { type: 'category', ...name, ...(link && { link }), items: children }
      : { ...link, ...name }
  })
}

/** A Starlight group has no link of its own, so its index page comes first in it. */
function toStarlight(items: readonly MenuItem[]): object[] {
  return alive(items).map((item) => {
    const label = item.title
    if (item.kind !== 'section')
      return { label, link: item.kind === 'page' ? siteLink(item) : item.url }
    return {
      label,
      collapsed: true,
      items: toStarlight(item.index ? [item.index, ...item.children] : item.children),
    }
  })
}

/** The menu as a file of that format: YAML for `mkdocs`, Markdown for `summary`, else JSON. */
export function writeMenu(menu: readonly MenuItem[], format: MenuFormat): string {
  if (format === 'summary') return `${toSummary(menu).join('\n')}\n`
  if (format === 'mkdocs')
    return stringify(
      { nav: toMkdocs(menu) },
      { compat: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false },
    )
  const value =
    format === 'json'
      ? toJson(menu)
      : format === 'starlight'
        ? toStarlight(menu)
        : { tfw: toDocusaurus(menu) }
  return `${JSON.stringify(value, undefined, 2)}\n`
}

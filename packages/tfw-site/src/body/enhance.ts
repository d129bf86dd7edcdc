// One pass over the sanitised tree, which adds all that the theme needs.
import type { Element, ElementContent, Root } from 'hast'
import type { Page } from 'tfw-compiler'
import { escapeHtml, runsCode } from 'tfw-compiler/html'
import type { SiteStrings } from 'tfw-project/internal/languages'
import { encodePath } from 'tfw-project/paths'
import { applyAttributeLists } from './attribute-lists.ts'
import { highlight, renderMaths } from './code.ts'
import { hasLineOptions, withLines } from './code-lines.ts'
import { classesOf, element, raw, textIn } from './element.ts'
import type { Ask } from './surroundings.ts'
import { boxTable, elementsIn, sizeCell } from './tables.ts'

export interface Traits {
  hasTitle: boolean
  /** It has a table that needs all the room there is. */
  isWide: boolean
}

export function enhance(tree: Root, page: Page, words: SiteStrings, ask: Ask): Traits {
  const traits: Traits = { hasTitle: false, isWide: false }
  const hasLists =
    page.snippets.size > 0 ||
    page.tree.data?.tfwIncluded ||
    /\{:? *(?:[#.]|[\w-]+=|data-)/.test(page.text)
  const toUrl = (url: string): string => (url.startsWith('#') ? url : ask('url', url))

  function followUrls({ properties }: Element): void {
    const { href, src, srcSet, poster } = properties
    if (typeof href === 'string') properties.href = runsCode(href) ? undefined : toUrl(href)
    if (typeof src === 'string') properties.src = toUrl(src)
    if (typeof poster === 'string') properties.poster = toUrl(poster)
    if (srcSet && !String(srcSet).startsWith('data:'))
      properties.srcSet = String(srcSet).replace(/(?<=^|,)\s*([^\s,]+)/g, (_, url) => toUrl(url))
  }

  /** The count is drawn by CSS, so that the page's text stays the author's. */
  function badge(anchor: unknown): Element[] {
    const count = Number(ask('cited', String(anchor)))
    if (!count) return []
    const href = `#${encodePath(`cited-by-${anchor}`)}`
    return [
      element('a', {
        className: ['cited'],
        href,
        dataCount: count,
        ariaLabel: `${words.citedBy}: ${count}`,
      }),
    ]
  }

  function superseded(anchor: unknown): Element[] {
    const html = ask('superseded', String(anchor))
    return html ? [element('span', { className: ['superseded'] }, [raw(html)])] : []
  }

  function anchorIn(node: Element): Element | undefined {
    const [first] = node.children
    const isAnchor =
      first?.type === 'element' &&
      first.tagName === 'a' &&
      first.properties.id &&
      !first.properties.href
    return isAnchor && textIn(first) === '' ? first : undefined
  }

  function visitRow(row: Element): void {
    for (const cell of row.children) {
      if (cell.type !== 'element') continue
      const anchor = row.properties.id ? undefined : anchorIn(cell)
      sizeCell(cell, anchor !== undefined)
      if (!anchor) continue
      row.properties.id = anchor.properties.id
      cell.children = [...cell.children.slice(1), ...badge(anchor.properties.id)]
      const cells = elementsIn(row)
      const next = cells.slice(cells.indexOf(cell) + 1)
      const holder = next.find((each) => textIn(each).length > 24) ?? next[0] ?? cell
      holder.children.unshift(...superseded(anchor.properties.id))
    }
  }

  function visitCode(code: Element, isBlock: boolean): ElementContent | undefined {
    if (!code.properties.className) return undefined
    const language = classesOf(code)
      .find((name) => name.startsWith('language-'))
      ?.slice('language-'.length)
    const html =
      language &&
      (language === 'math' ? renderMaths(textIn(code), isBlock) : highlight(textIn(code), language))
    if (html && language === 'math') return raw(html)
    if (hasLineOptions(code))
      code.children = [raw(withLines(html || escapeHtml(textIn(code)), code))]
    else if (html) code.children = [raw(html)]
    return undefined
  }

  function visit(node: Element): ElementContent {
    const { tagName, children } = node
    if (tagName === 'code') return visitCode(node, false) ?? visitChildren(node)
    if (tagName === 'pre' && children[0]?.type === 'element' && children[0].tagName === 'code') {
      const maths = visitCode(children[0], true)
      if (maths) return element('div', { className: ['maths'] }, [maths])
      visitChildren(children[0])
      return node
    }
    if (hasLists) applyAttributeLists(node)
    visitChildren(node)
    if (tagName === 'tr') visitRow(node)
    else if (tagName === 'table') {
      const { box, columns } = boxTable(node)
      traits.isWide ||= columns >= 4
      return box
    } else if (tagName === 'p' || tagName === 'li') {
      const end = children.findIndex(
        (child) => child.type === 'element' && /^[uo]l$/.test(child.tagName),
      )
      const anchor = children.find(
        (child) => child.type === 'element' && child.tagName === 'a' && child.properties.id,
      )
      if (anchor?.type === 'element')
        children.splice(
          end < 0 ? children.length : end,
          0,
          ...badge(anchor.properties.id),
          ...superseded(anchor.properties.id),
        )
    } else if (tagName.length === 2 && /^h[1-6]$/.test(tagName)) visitHeading(node)
    else if (tagName === 'div' && classesOf(node).includes('tfw-tags'))
      children.push(raw(ask('tags', '')))
    else if (tagName === 'input')
      node.properties.ariaLabel ??= node.properties.checked ? words.done : words.notDone
    else {
      if (tagName === 'img') node.properties = { alt: '', ...node.properties }
      // Markdown takes a comment in an image's text for more text.
      if (tagName === 'img')
        node.properties.alt = String(node.properties.alt).replace(/<!--.*?-->/gs, '')
      followUrls(node)
    }
    return node
  }

  function visitHeading(heading: Element): void {
    const { id } = heading.properties
    traits.hasTitle ||= heading.tagName === 'h1'
    if (!id || classesOf(heading).includes('sr-only')) return
    const own = anchorIn(heading)?.properties.id
    const permalink = element('a', {
      className: ['permalink'],
      href: `#${encodePath(String(id))}`,
      ariaLabel: words.permalink,
    })
    heading.children.push(...badge(own), ...badge(id), permalink, ...superseded(own))
  }

  function visitChildren<Parent extends Root | Element>(parent: Parent): Parent {
    const { children } = parent
    for (let index = 0; index < children.length; index++) {
      const child = children[index]
      if (child?.type === 'element') children[index] = visit(child)
    }
    return parent
  }

  visitChildren(tree)
  return traits
}

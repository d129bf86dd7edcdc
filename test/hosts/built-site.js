// Read a built site as a browser would, whichever host made it.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const { parse } = createRequire(new URL('../', import.meta.url))('parse5')
const origin = 'https://site.invalid'

function* elementsOf(node) {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) yield child
    yield* elementsOf(child)
  }
}

const attributeOf = (element, name) => element.attrs.find((each) => each.name === name)?.value

export const textOf = (node) =>
  /^(?:script|style)$/.test(node.nodeName)
    ? ''
    : node.nodeName === '#text'
      ? node.value
      : (node.childNodes ?? []).map(textOf).join('')

export function readSite(folder, base = '/') {
  const files = new Set(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => path.replaceAll('\\', '/')),
  )
  const pages = [...files].filter((file) => file.endsWith('.html') && file !== '404.html')
  const elementsIn = (file) => [...elementsOf(parse(readFileSync(join(folder, file), 'utf8')))]

  /** `undefined` for a URL that leaves the site, and no `file` for a dead one. */
  function locate(from, href) {
    const address = origin + base + from.replace(/(?<=^|\/)index\.html$/, '')
    const url = URL.canParse(href, address) ? new URL(href, address) : undefined
    if (url?.origin !== origin) return undefined
    const path = decodeURIComponent(url.pathname)
    const inner = `${path}/`.startsWith(base) ? path.slice(base.length) : undefined
    const names =
      inner === undefined ? [] : [inner, `${inner.replace(/(?<=[^/])$/, '/')}index.html`]
    return {
      file: names.find((name) => files.has(name)),
      id: decodeURIComponent(url.hash.slice(1)),
    }
  }

  function page(file) {
    const elements = elementsIn(file)
    const first = (name) => elements.find(({ tagName }) => tagName === name)
    const body = first('article') ?? first('main') ?? first('body')
    const inBody = [...elementsOf(body)]
    const named = (among, name) => among.filter(({ tagName }) => tagName === name)
    return {
      file,
      text: textOf(body),
      titles: named(inBody, 'h1').map((heading) => textOf(heading).replace('¶', '')),
      images: named(inBody, 'img').map((image) => locate(file, attributeOf(image, 'src'))?.file),
      menu: named(elements, 'nav')
        .flatMap((nav) => named([...elementsOf(nav)], 'a'))
        .map((link) => textOf(link).trim()),
      /** Click the first link with this text: the file it reaches, and the row or heading there. */
      follow(text) {
        const link = named(inBody, 'a').find((each) => textOf(each) === text)
        const target = link && locate(file, attributeOf(link, 'href'))
        if (!target?.file) throw new Error(`${file} has no working link “${text}”`)
        if (!target.id) return { file: target.file }
        let spot = elementsIn(target.file).find((each) => attributeOf(each, 'id') === target.id)
        while (spot && !/^(?:tr|h\d|li|p)$/.test(spot.nodeName)) spot = spot.parentNode
        return { file: target.file, tag: spot?.nodeName, text: spot && textOf(spot) }
      },
    }
  }

  /** Every internal link, anchor and image. */
  function check() {
    const ids = new Map()
    const links = []
    for (const file of pages) {
      const elements = elementsIn(file)
      const idsOf = (each) => [
        attributeOf(each, 'id'),
        each.tagName === 'a' && attributeOf(each, 'name'),
      ]
      ids.set(file, new Set(elements.flatMap(idsOf)))
      for (const element of elements) {
        const href = attributeOf(element, { a: 'href', img: 'src' }[element.tagName])
        const target = href !== undefined && locate(file, href)
        if (target) links.push({ from: file, href, ...target })
      }
    }
    const dead = links.filter(({ file, id }) => !file || (id && ids.get(file)?.has(id) === false))
    return {
      pages: pages.length,
      links: links.length,
      dead: dead.map(({ from, href }) => `${from}: ${href}`),
    }
  }

  return { page, check }
}

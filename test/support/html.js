import { parse } from 'parse5'

/** Every element of a page, with its attributes as an object. */
export function elementsOf(html) {
  const elements = []
  const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('')
  const visit = (node) => {
    if (node.tagName)
      elements.push({
        tag: node.tagName,
        ...Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
        textOf: () => textOf(node),
      })
    node.childNodes?.forEach(visit)
  }
  visit(parse(html))
  return elements
}

/** The internal links and anchors of a site that lead nowhere. `files` is text by path. */
export function deadLinks(files, base = '/') {
  const pages = Object.entries(files)
    .filter(([path]) => path.endsWith('.html'))
    .map(([path, html]) => [path, elementsOf(html)])
  const ids = new Map(
    pages.map(([path, elements]) => [
      path,
      new Set(elements.flatMap(({ id, name }) => [id, name])),
    ]),
  )
  const dead = []
  let count = 0
  for (const [path, elements] of pages) {
    for (const link of elements.flatMap(({ href, src }) => href ?? src ?? [])) {
      const url = new URL(
        link,
        `http://site.test${base}${path.split('/').map(encodeURIComponent).join('/')}`,
      )
      if (url.host !== 'site.test') continue
      url.hash = url.hash.replace(/:~:.*/, '')
      count++
      const target = decodeURIComponent(url.pathname.slice(base.length)).replace(
        /(?<=^|\/)$/,
        'index.html',
      )
      const isThere =
        url.pathname.startsWith(base) &&
        target in files &&
        (!url.hash || ids.get(target)?.has(decodeURIComponent(url.hash.slice(1))))
      if (!isThere) dead.push(`${path}: ${link}`)
    }
  }
  if (count === 0) throw new Error('Expected a site with links')
  return dead
}

import { all, withoutHash } from './dom.ts'

/** Loads each page once, with its URLs made absolute so that its parts can be shown on another. */
export function pageLoader(
  loadHtml: (url: URL) => Promise<string>,
): (href: string) => Promise<Document> {
  const pages = new Map<string, Promise<Document>>()
  return (href) => {
    const url = withoutHash(href)
    if (url === withoutHash(location.href)) return Promise.resolve(document)
    const page = pages.get(url) ?? loadHtml(new URL(url)).then((html) => parse(html, url))
    pages.set(url, page)
    page.catch(() => pages.delete(url))
    return page
  }
}

function parse(html: string, url: string): Document {
  const page = new DOMParser().parseFromString(html, 'text/html')
  for (const name of ['href', 'src']) {
    for (const node of all(`main [${name}]`, page)) {
      const value = node.getAttribute(name) ?? ''
      if (!/^[a-z]+:|^\/\//i.test(value)) node.setAttribute(name, new URL(value, url).href)
    }
  }
  return page
}

export async function fetchText(url: URL): Promise<string> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`Cannot load ${url}`)
  return response.text()
}

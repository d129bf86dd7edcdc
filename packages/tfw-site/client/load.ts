import { all, create, isOffline } from './page.ts'

export function loadScript(src: string): Promise<HTMLScriptElement> {
  return new Promise((resolve, reject) => {
    const script = create('script', { src })
    script.addEventListener('load', () => resolve(script))
    script.addEventListener('error', () => reject(new Error(`Cannot load ${src}`)))
    document.head.append(script)
  })
}

/** From `file://` nothing can be fetched, so an offline site has each file as a script too. */
export async function loadText(url: URL): Promise<string> {
  if (isOffline) {
    const script = await loadScript(`${url.href.replace(/[?#].*/, '')}.js`)
    script.remove()
    return (script as unknown as { tfwText: string }).tfwText
  }
  const response = await fetch(url)
  if (!response.ok) throw new Error(`Cannot load ${url}`)
  return response.text()
}

const pages = new Map<string, Promise<Document>>()

/** Another page of the site, with its URLs made absolute so that its parts can be shown here. */
export function loadPage(href: string): Promise<Document> {
  const url = href.replace(/[?#].*/, '')
  if (url === location.href.replace(/[?#].*/, '')) return Promise.resolve(document)
  const page =
    pages.get(url) ??
    loadText(new URL(url)).then((html) => {
      const parsed = new DOMParser().parseFromString(html, 'text/html')
      for (const name of ['href', 'src']) {
        for (const node of all(`main [${name}]`, parsed)) {
          const value = node.getAttribute(name) ?? ''
          if (!/^[a-z]+:|^\/\//i.test(value)) node.setAttribute(name, new URL(value, url).href)
        }
      }
      return parsed
    })
  pages.set(url, page)
  page.catch(() => pages.delete(url))
  return page
}

import { fetchText, pageLoader } from '../../../reader/pages.ts'
import { create, isOffline } from './page.ts'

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
  return fetchText(url)
}

export const loadPage = pageLoader(loadText)

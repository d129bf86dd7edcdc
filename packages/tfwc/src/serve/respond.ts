// Requests are answered from the site's own list of files. No path ever reaches the disk.
import type { ServerResponse } from 'node:http'
import { lookup } from 'mrmime'
import { decodePath } from 'tfw-project/paths'
import type { Site } from 'tfw-site'
import type { LiveSite } from './live-site.ts'

export const livePaths = { script: '/_tfw/live.js', events: '/_tfw/events' }

export function send(
  response: ServerResponse,
  status: number,
  name: string,
  body: string | Uint8Array,
): void {
  const type =
    lookup(name) ?? (typeof body === 'string' ? 'text/plain' : 'application/octet-stream')
  if (!response.hasHeader('cache-control')) response.setHeader('cache-control', 'no-store')
  const charset = /^text\/|json|javascript/.test(type) ? '; charset=utf-8' : ''
  response.writeHead(status, {
    'content-type': type + charset,
    'x-content-type-options': 'nosniff',
  })
  response.end(body)
}

export async function respond(
  url: URL,
  response: ServerResponse,
  site: Pick<Site, 'base' | 'read'> | undefined,
  stamp: string,
): Promise<void> {
  const script = `<script src="${livePaths.script}" data-events="${livePaths.events}" data-stamp="${stamp}"></script>`
  const sendPage = (status: number, html: string): void => {
    const end = html.lastIndexOf('</body>')
    send(response, status, 'html', end < 0 ? html : html.slice(0, end) + script + html.slice(end))
  }
  const redirect = (path: string): void =>
    void response.writeHead(302, { location: path + url.search }).end()
  if (!site)
    return sendPage(
      503,
      '<!doctype html><title>tfwc</title><body><p>There is no site yet. It will appear when the errors are fixed.</body>',
    )

  if (site.base !== '/' && (url.pathname === '/' || `${url.pathname}/` === site.base))
    return redirect(site.base)
  const inner = url.pathname.startsWith(site.base)
    ? decodePath(url.pathname.slice(site.base.length))
    : undefined
  const path = inner?.replace(/(?<=^|\/)$/, 'index.html')
  const body = path === undefined ? undefined : await site.read(path)
  // The theme's files have their version in the query, and a reload need not wait for them.
  if (body && url.search && /^_tfw\/[\w-]+\.(?:css|js)$/.test(path ?? ''))
    response.setHeader('cache-control', 'max-age=86400')
  if (path && body !== undefined)
    return path.endsWith('.html') && typeof body === 'string'
      ? sendPage(200, body)
      : send(response, 200, path, body)
  if (inner && (await site.read(`${inner}/index.html`))) return redirect(`${url.pathname}/`)
  sendPage(404, String(await site.read('404.html')))
}

/** What a page shows: every error, and the warnings about itself. */
export function messagesFor(
  { build, good }: LiveSite,
  pathname: string,
): { text: string; isError: boolean }[] {
  const address = decodePath(pathname.slice(good?.site.base.length).replace(/index\.html$/, ''))
  const pages = good?.compilation.pages ?? []
  const source = pages.find(({ url }) => decodePath(url) === address)?.source
  const sources = new Set(pages.map((page) => page.source))
  const isShown = ({ fatal, file = '' }: (typeof build.messages)[number]): boolean =>
    fatal || (fatal === false && (file === source || !sources.has(file)))
  return build.messages
    .filter(isShown)
    .slice(0, 100)
    .map(({ file, line, reason, fatal }) => ({
      text: `${file}${line ? `:${line}` : ''} ${reason}`,
      isError: Boolean(fatal),
    }))
}

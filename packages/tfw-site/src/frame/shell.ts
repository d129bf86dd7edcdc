// What every page has around its content.

import { escapeHtml, link } from 'tfw-compiler/html'
import { encodePath } from 'tfw-project/paths'
import { repositoryOf } from 'tfw-project/site'
import { themeVersion } from '../assets.ts'
import type { Context } from '../context.ts'
import { nameOfLanguage } from '../languages/names.ts'
import type { View } from '../view.ts'
import { contentsPath, renderMenu } from './menu.ts'

export interface Content {
  readonly title: string
  readonly main: string
  readonly description?: string | undefined
  readonly aside?: string
  readonly isWide?: boolean
}

// Before the first paint, or the page would flash in the other theme.
const restore = `<script>{let d=document.documentElement.dataset;d.js='';try{d.theme=localStorage['tfw-theme']||'';d.menu=localStorage['tfw-menu']||''}catch{}}</script>`

const rightToLeft = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/i

export function publicUrl({ origin, base }: Context, path: string): string {
  return origin + base + encodePath(path.replace(/(?<=^|\/)index\.html$/, ''))
}

/** Whether a view shows the default language's text, for want of a translation. */
export function isFallback({ languages }: Context, { page, language }: View): boolean {
  return page !== undefined && !page.translation && language !== languages[0]
}

export function renderShell(context: Context, view: View, content: Content): string {
  const { compilation, languages, logo, origin } = context
  const { words, page } = view
  const file = (path: string): string => escapeHtml(context.toFile(view, path))
  const versions =
    languages.length > 1
      ? languages.flatMap((language) => context.viewOf(view.original, language) ?? [])
      : []
  const canonical = isFallback(context, view) ? versions[0] : view
  const written = versions.filter((each) => !isFallback(context, each))
  const alternate = (language: string, { path }: View): string =>
    `<link rel="alternate" hreflang="${language}" href="${origin ? escapeHtml(publicUrl(context, path)) : file(path)}">`
  const alternates =
    written[0] && written.length > 1 && canonical === view
      ? [
          ...written.map((each) => alternate(each.language, each)),
          alternate('x-default', written[0]),
        ]
      : []
  const repository = repositoryOf(compilation.project)
  const home = ['index.md', 'README.md'].find((output) => context.pages.has(output)) ?? 'index.md'
  const title =
    content.title === compilation.name ? content.title : `${content.title} · ${compilation.name}`

  const head = [
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    content.description && `<meta name="description" content="${escapeHtml(content.description)}">`,
    page &&
      origin &&
      canonical &&
      `<link rel="canonical" href="${escapeHtml(publicUrl(context, canonical.path))}">`,
    ...alternates,
    `<link rel="icon" href="${file(context.favicon ?? logo ?? '_tfw/icon.svg')}">`,
    restore,
    ...[`${file('_tfw/theme.css')}?${themeVersion()}`, ...context.styles.map(file)].map(
      (href) => `<link rel="stylesheet" href="${href}">`,
    ),
    `<script src="${file('_tfw/app.js')}?${themeVersion()}" defer></script>`,
  ]
  const switcher = versions.map((each) =>
    link(
      context.toFile(view, each.path),
      nameOfLanguage(each.language),
      `${written.includes(each) ? ` hreflang="${each.language}"` : ''} lang="${each.language}"${each === view ? ' aria-current="true"' : ''}`,
    ),
  )
  const header = [
    `<button class="icon menu-button" popovertarget="tfw-menu" aria-label="${words.menu}"></button>`,
    `<a class="brand" href="${escapeHtml(context.toPage(view, home))}"><img src="${file(logo ?? '_tfw/icon.svg')}" alt=""><span>${escapeHtml(compilation.name)}</span></a>`,
    `<button class="search-button" aria-label="${words.search}" aria-keyshortcuts="/ Control+K"><span>${words.search}</span><kbd>/</kbd></button>`,
    switcher.length > 1 &&
      `<details class="languages"><summary aria-label="${words.language}">${view.language.toUpperCase()}</summary><div>${switcher.join('')}</div></details>`,
    `<button class="icon theme-button" aria-label="${words.theme}"></button>`,
    repository &&
      `<a class="icon repository" href="${escapeHtml(repository.url)}" aria-label="${words.repository}"></a>`,
  ]
  const join = (parts: readonly unknown[]): string => parts.filter(Boolean).join('')
  return `<!doctype html>
<html lang="${view.language}"${rightToLeft.test(view.language) ? ' dir="rtl"' : ''}${context.isOffline ? ' data-offline' : ''}><head>${join(head)}</head>
<body${content.isWide ? ' class="wide"' : ''}><a class="skip" href="#tfw-main">${words.skip}</a><header>${join(header)}</header>
<nav id="tfw-menu" popover aria-label="${words.menu}">${renderMenu(context, view)}<a class="all-pages" href="${file(contentsPath(context, view.language))}">${words.allPages}</a></nav>
${content.aside ?? ''}<main id="tfw-main">${content.main}</main>
</body></html>
`
}

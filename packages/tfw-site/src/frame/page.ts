import { indexIn, type MenuPage, type Page, projectOf, unitOf } from 'tfw-compiler'
import { escapeHtml, link } from 'tfw-compiler/html'
import { lastChangeOf } from 'tfw-compiler/internal/core'
import { backlinksHtml, backlinksOf, titleInUnit } from 'tfw-compiler/internal/trace'
import { encodePath } from 'tfw-project/paths'
import { repositoryOf, sourceUrl } from 'tfw-project/site'
import { themeVersion } from '../assets.ts'
import { renderBody } from '../body/body.ts'
import type { Context } from '../context.ts'
import { shortAddressesOf, shortRoute } from '../short-addresses.ts'
import { renderTaskPicture } from '../tfw/task-picture.ts'
import { renderTaskStrip } from '../tfw/task-strip.ts'
import type { View } from '../view.ts'
import { renderFields } from './fields.ts'
import { menuFor, renderMenu, titleIn } from './menu.ts'
import { type Content, isFallback, renderShell } from './shell.ts'

export async function renderPage(context: Context, view: View, page: Page): Promise<string> {
  const backlinks = backlinksOf(context.compilation, page)
  const body = await renderBody(
    page,
    view,
    context,
    new Map([...backlinks].map(([anchor, list]) => [anchor, list.length])),
  )
  const unit = unitOf(context.compilation, view.original)
  const isUntranslated = isFallback(context, view)
  const isStory = page.role === 'story'
  const isUnitPage = unit && view.original === indexIn(context.compilation, unit.folder)
  const menu = menuFor(context, view)
  const listed = menu.order[menu.places.get(view.original) ?? -1]?.page
  const title =
    body.hasTitle || page.translation
      ? page.title
      : context.compilation.project.layout.menu.missingHeading(page.title, listed?.title)
  const html = body.hasTitle ? body.html : `<h1>${escapeHtml(title)}</h1>${body.html}`
  const fields = renderFields(context, view, page)
  const attributes = `${isStory ? ' class="story"' : ''}${isUntranslated ? ` lang="${context.languages[0]}" dir="auto"` : ''}`
  const main = [
    breadcrumbs(context, view),
    unit && !isStory && renderTaskStrip(context, view, unit),
    isUntranslated && page.source && `<p class="callout note">${view.words.untranslated}</p>`,
    `<article${attributes}>${fields ? html.replace('</h1>', (end) => end + fields) : html}</article>`,
    isUnitPage && renderTaskPicture(context, view, unit),
    backlinksHtml(context.compilation, page, backlinks, {
      className: 'backlinks tfw-backlinks',
      heading: 'h2',
      words: view.words,
      urlOf: (output, hash) => context.toPage(view, output, hash),
    }),
    footer(context, view, page, isUnitPage ? unit.id : undefined),
  ]
  const { description } = page.frontMatter
  return renderShell(context, view, {
    title:
      unit && !page.title.includes(unit.id)
        ? `${titleInUnit(context.compilation, page)} · ${unit.id}`
        : title,
    description: typeof description === 'string' ? description : undefined,
    main: main.filter(Boolean).join('\n'),
    aside: tableOfContents(view, page),
    isWide: body.isWide,
  })
}

function breadcrumbs(context: Context, view: View): string {
  const menu = menuFor(context, view)
  const trail =
    menu.order[menu.places.get(view.original) ?? -1]?.trail.filter(
      ({ index }) => index?.output !== view.original,
    ) ?? []
  const crumbs = trail.map(
    ({ title, index }) =>
      `<li>${index ? link(context.toPage(view, index.output), title) : escapeHtml(title)}`,
  )
  return crumbs.length > 0
    ? `<nav class="breadcrumbs" aria-label="${view.words.breadcrumbs}"><ol>${crumbs.join('')}</ol></nav>`
    : ''
}

function tableOfContents({ words }: View, page: Page): string {
  const shown = page.headings.filter(
    ({ depth, anchor, text }) => (depth === 2 || depth === 3) && anchor && text,
  )
  const items = shown.map(
    ({ depth, anchor, text }) =>
      `<li${depth === 3 ? ' class="sub"' : ''}>${link(`#${encodePath(anchor)}`, text)}`,
  )
  return items.length > 1
    ? `<nav class="toc" aria-label="${words.contents}"><details><summary>${words.contents}</summary><ul>${items.join('')}</ul></details></nav>\n`
    : ''
}

function footer(context: Context, view: View, page: Page, id: string | undefined): string {
  const { words } = view
  const menu = menuFor(context, view)
  const at = menu.places.get(view.original)
  const step = (target: MenuPage | undefined, rel: string, word: string): string =>
    target
      ? `<a rel="${rel}" href="${escapeHtml(context.toPage(view, target.output))}"><small>${word}</small>${escapeHtml(titleIn(context, view, target))}</a>`
      : ''
  const steps =
    at === undefined
      ? ''
      : step(menu.order[at - 1]?.page, 'prev', words.previous) +
        step(menu.order[at + 1]?.page, 'next', words.next)
  const project = projectOf(page)
  const { path } = page
  const repository = repositoryOf(project)
  const markdown = context.toFile(view, page.output)
  const source =
    path &&
    `${words.source}: ${repository ? `${link(sourceUrl(repository, path), path)} · ${link(markdown, 'Markdown')}` : link(markdown, path)}`
  const route = id && shortAddressesOf(context.compilation).has(shortRoute(id)) && shortRoute(id)
  const short =
    route && `${words.shortAddress}: ${link(context.toFile(view, `${route}index.html`), route)}`
  const date = lastChangeOf(page)?.date
  const changed = date && `${words.changed}: <time>${escapeHtml(date)}</time>`
  const about = [source, short, changed].filter(Boolean).join(' · ')
  return `<footer>${about && `<p>${about}</p>`}${steps && `<div class="steps">${steps}</div>`}</footer>`
}

/** With the content of the site's own `404.md`, where it has one. */
export async function renderNotFound(context: Context, view: View): Promise<string> {
  const { notFound, notFoundText } = view.words
  const own = context.pages.get('404.md')
  const body = own && (await renderBody(own, view, context, new Map()))
  const title = own?.title ?? notFound
  const heading = body?.hasTitle ? '' : `<h1>${escapeHtml(title)}</h1>`
  return renderShell(context, view, {
    title,
    main: `<article>${heading}${body?.html ?? `<p>${notFoundText}</p>`}</article><script src="${escapeHtml(context.toFile(view, '_tfw/not-found.js'))}?${themeVersion()}" defer></script>`,
  })
}

export function renderContents(context: Context, view: View): string {
  const content: Content = {
    title: view.words.allPages,
    main: `<article class="contents"><h1>${view.words.allPages}</h1>${renderMenu(context, view, true)}</article>`,
  }
  return renderShell(context, view, content)
}

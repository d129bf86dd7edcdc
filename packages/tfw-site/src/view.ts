// A view is a page at one address. A page with no translation has one in each language.

import type { Compilation, MenuItem, Page } from 'tfw-compiler'
import { detailsOfCompilation } from 'tfw-compiler/internal/core'
import { type SiteStrings, stringsFor } from 'tfw-project/internal/languages'
import { decodePath, encodePath, relativeUrl } from 'tfw-project/paths'
import { addressOf, fileAt, languageOf } from 'tfw-project/site'

export interface View {
  /** Missing for the site's own pages, such as the 404. */
  readonly page: Page | undefined
  /** The output path of the page in the default language. */
  readonly original: string
  /** The HTML file. */
  readonly path: string
  readonly language: string
  readonly words: SiteStrings
}

export interface Addresses {
  /** The default one first. */
  readonly languages: readonly string[]
  readonly views: readonly View[]
  /** By output path. */
  readonly pages: ReadonlyMap<string, Page>
  viewOf(output: string, language: string): View | undefined
  /** The menu with its own words in one of `languages`. */
  menuIn(language: string): readonly MenuItem[]
  /** The URL from a view to a file of the site. */
  toFile(from: View, path: string): string
  /** The URL from a view to a page, in the view's language where that has the anchor; or to an attachment. */
  toPage(from: View, output: string, hash?: string): string
}

export const notFoundPath = '404.html'

/** The view of one of the site's own pages. */
export function ownView(path: string, language: string): View {
  return { page: undefined, original: '', path, language, words: stringsFor(language).site }
}

export function createAddresses(
  compilation: Compilation,
  base: string,
  isOffline: boolean,
): Addresses {
  const { project, pages: all } = compilation
  const main = languageOf(project)
  const languages = [
    ...new Set([
      main,
      ...(project.settings.translations ?? []),
      ...all.flatMap((page) => page.translation?.language ?? []),
    ]),
  ]
  const pages = new Map(all.map((page) => [page.output, page]))
  const byLanguage = new Map(languages.map((language) => [language, new Map<string, View>()]))
  const paths = new Set<string>()
  const pathOf = (output: string): string => fileAt(addressOf(project, output))

  function add(page: Page, original: string, language: string, output: string): void {
    const path = pathOf(output)
    const views = byLanguage.get(language)
    if (paths.has(path)) return
    paths.add(path)
    views?.set(views.has(original) ? output : original, {
      page,
      original,
      path,
      language,
      words: stringsFor(language).site,
    })
  }

  for (const page of all) if (!page.translation) add(page, page.output, main, page.output)
  for (const page of all)
    if (page.translation)
      add(page, page.translation.original, page.translation.language, page.output)
  for (const language of languages.slice(1)) {
    const untranslated = all.filter(
      (page) => !page.translation && !byLanguage.get(language)?.has(page.output),
    )
    for (const page of untranslated) add(page, page.output, language, `${language}/${page.output}`)
  }

  const viewOf = (output: string, language: string) => byLanguage.get(language)?.get(output)
  const toFile = (from: View, path: string): string => {
    const url = from.path === notFoundPath ? base + encodePath(path) : relativeUrl(from.path, path)
    return !isOffline && (url === 'index.html' || url.endsWith('/index.html'))
      ? url.slice(0, -'index.html'.length) || './'
      : url
  }
  return {
    languages,
    views: [...byLanguage.values()].flatMap((views) => [...views.values()]),
    pages,
    viewOf,
    menuIn: (language) =>
      language === main ? compilation.menu : detailsOfCompilation(compilation).menuIn(language),
    toFile,
    toPage(from, output, hash = '') {
      if (!pages.has(output)) return toFile(from, output) + hash
      const local = viewOf(output, from.language)
      const hasAnchor = ({ headings, definitions }: Page) =>
        [...headings, ...definitions].some(({ anchor }) => anchor === decodePath(hash.slice(1)))
      const fits = local && (!hash || !local.page?.translation || hasAnchor(local.page))
      const path = fits ? local.path : pathOf(output)
      return hash && path === from.path ? hash : toFile(from, path) + hash
    },
  }
}

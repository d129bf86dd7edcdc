import type { Compilation, OutputFile, OutputFiles, Page } from 'tfw-compiler'
import { staticFilesOf, storedFor } from 'tfw-compiler/internal/core'
import { copiesOf, publishedBytes, publishedFile } from 'tfw-compiler/internal/output'
import { weakMemoize } from 'tfw-project/data'
import { walk } from 'tfw-project/markdown'
import { type Finding, toMessage } from 'tfw-project/messages'
import type { VFile } from 'vfile'
import { readAsset, readMermaid, themeFiles } from './assets.ts'
import { renderBody } from './body/body.ts'
import { brandingOf } from './branding.ts'
import type { Context } from './context.ts'
import { crawlerFiles } from './crawlers.ts'
import { contentsPath } from './frame/menu.ts'
import { renderContents, renderNotFound, renderPage } from './frame/page.ts'
import { downloadImages, type ExternalImage, externalImages } from './images.ts'
import { addRedirects } from './redirects.ts'
import { buildSearchIndex } from './search-index.ts'
import { addressList } from './short-addresses.ts'
import { createAddresses, notFoundPath, ownView } from './view.ts'

export interface SiteOptions {
  /** The path, or the whole URL, that the site is served under. Default: that of `site.url`, else `/`. */
  readonly base?: string | undefined
  /** Work from `file://`, search and previews too. Default: `site.offline`, else `false`. */
  readonly offline?: boolean | undefined
  /** The folder for downloaded images. Default: the user's cache folder. */
  readonly cache?: string | undefined
  /** Told of each page that can't be rendered, which then only says so. Default: making its file throws. */
  readonly onFault?: ((message: VFile['messages'][number]) => void) | undefined
}

export interface Site {
  /** Starts and ends with `/`. */
  readonly base: string
  /** What the site adds to the compilation's messages. */
  readonly messages: readonly VFile['messages'][number][]
  /** Every file, for `writeOutput`. */
  files(): AsyncIterable<OutputFile>
  /** One file, made now. */
  read(path: string): Promise<string | Uint8Array | undefined>
  /** @internal The files of a page's newer version, in the frame and with the backlinks that it had. */
  preview(page: Page): Promise<Map<string, string>>
  /** The content of a page as HTML, with none of the theme around it. */
  html(page: Page): Promise<string>
  externalImages(): ExternalImage[]
}

const searchFolder = '_tfw/search/'

const usesMermaid = weakMemoize((page: Page): boolean => {
  // Our own pages have none, and asking would have them written.
  if (page.role) return false
  return storedFor(page, 'diagrams', () => hasMermaid(page))
})

function hasMermaid(page: Page): boolean {
  let isUsed = false
  if (
    page.text.includes('mermaid') ||
    page.snippets.size > 0 ||
    (page.source && page.tree.data?.tfwIncluded)
  ) {
    walk(page.tree, (node) => {
      isUsed ||= node.type === 'code' && node.lang === 'mermaid'
    })
  }
  return isUsed
}

/** A site that makes each file when it is asked for. */
export async function createSite(
  compilation: Compilation,
  options: SiteOptions = {},
): Promise<Site> {
  const { project } = compilation
  const settings = project.settings.site ?? {}
  const isOffline = options.offline || (settings.offline ?? false)
  const { origin, base } = locate(compilation, options.base)
  const branding = brandingOf(project)
  const { downloads, findings } = await downloadImages(
    settings.download_images ? externalImages(compilation) : [],
    options.cache,
  )
  // Markdown's URLs are percent-encoded on their way to HTML.
  const images = new Map(
    [...downloads].flatMap(
      ([url, { path }]) =>
        [
          [url, path],
          [encodeURI(url).replace(/%25(?=[\da-f]{2})/gi, '%'), path],
        ] as const,
    ),
  )
  const context: Context = {
    ...createAddresses(compilation, base, isOffline),
    compilation,
    isOffline,
    base,
    origin,
    images,
    logo: branding.logo,
    favicon: branding.favicon,
    styles: branding.styles,
    onFault: options.onFault,
  }

  const files: OutputFiles = new Map([
    ...copiesOf(compilation),
    ...branding.files,
    ...crawlerFiles(context),
  ])
  /** What the script loads. From `file://` it can load only scripts, so each gets a twin. */
  const addLoadable = (
    path: string,
    make: () => string | Promise<string>,
    part = (text: string) => text,
  ): void => {
    files.set(path, make)
    if (isOffline) files.set(`${path}.js`, async () => asScript(part(await make())))
  }
  const mainOf = (html: string): string =>
    html.slice(html.indexOf('<main '), html.lastIndexOf('</main>'))

  for (const view of context.views) {
    const { page } = view
    if (page)
      addLoadable(
        view.path,
        () => renderPage(context, view, page),
        (html) => mainOf(html).replace(/<footer>.*/s, ''),
      )
  }
  for (const language of context.languages) {
    const path = contentsPath(context, language)
    addLoadable(path, () => renderContents(context, ownView(path, language)), mainOf)
  }
  files.set(notFoundPath, () =>
    renderNotFound(context, ownView(notFoundPath, context.languages[0] ?? 'en')),
  )
  files.set('_tfw/addresses.json', () => addressList(context))
  addRedirects(context, files)
  for (const name of themeFiles) files.set(`_tfw/${name}`, () => readAsset(name))
  addLoadable('_tfw/search-worker.js', () => readAsset('search-worker.js'))
  if (compilation.pages.some(usesMermaid)) files.set('_tfw/mermaid.js', readMermaid)
  for (const { path, bytes } of downloads.values())
    files.set(path, () => publishedBytes(project, path, bytes))
  if (project.isPublic('CNAME')) files.set('CNAME', () => publishedFile(project, 'CNAME'))
  // Else GitHub Pages, serving a branch, would skip `_tfw`.
  files.set('.nojekyll', () => '')
  // Last, since the author's own `404.html` or `sitemap.xml` takes the place of ours.
  for (const [source, path] of staticFilesOf(project).files)
    files.set(path, () => publishedFile(project, source))

  let index: Promise<Map<string, string | Uint8Array>> | undefined
  const searchFiles = (): Promise<Map<string, string | Uint8Array>> => {
    index ??= buildSearchIndex(compilation).then(
      (built) =>
        new Map(
          [...built].map(([name, json]): [string, string | Uint8Array] =>
            isOffline
              ? [`${searchFolder}${name}.js`, asScript(Buffer.from(json).toString())]
              : [searchFolder + name, json],
          ),
        ),
    )
    return index
  }
  const messagesOf = (all: readonly Finding[]) =>
    all.flatMap((finding) => toMessage(finding, project.settings.rules) ?? [])

  return {
    base,
    messages: messagesOf([...branding.findings, ...findings]),
    async *files() {
      // Started first and written last, so that it is built meanwhile.
      const search = searchFiles()
      search.catch(() => undefined)
      yield* files
      for (const [path, text] of await search) yield [path, () => text] as const
    },
    read: async (path) =>
      path.startsWith(searchFolder) ? (await searchFiles()).get(path) : files.get(path)?.(),
    async preview(page) {
      const made = new Map<string, string>()
      for (const view of context.views)
        if (view.page?.output === page.output)
          made.set(view.path, await renderPage(context, { ...view, page }, page))
      return made
    },
    async html(page) {
      const view = context.views.find((each) => each.page === page)
      if (!view)
        throw new TypeError('Expected a page of the compilation that this site was made from')
      return (await renderBody(page, view, context, new Map())).html
    },
    externalImages: () => externalImages(compilation),
  }
}

function asScript(text: string): string {
  return `document.currentScript.tfwText=${JSON.stringify(text)}\n`
}

function locate(
  { project }: Compilation,
  given: string | undefined,
): { origin: string; base: string } {
  const domain = project.isPublic('CNAME')
    ? /^[\w.-]+(?=\s*$)/.exec(project.document('CNAME')?.text ?? '')?.[0]
    : undefined
  const stated = [given, project.settings.site?.url, domain && `https://${domain}`].find(
    (url) => url && /^https?:\/\//.test(url) && URL.canParse(url),
  )
  const url = stated ? new URL(stated) : undefined
  const path =
    given === undefined || given === stated
      ? (url?.pathname ?? '/')
      : new URL(`/${given.replace(/^[/\\]+/, '')}`, 'http://base.invalid').pathname
  return { origin: url?.origin ?? '', base: path.replace(/\/*$/, '/') }
}

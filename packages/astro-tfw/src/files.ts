import { type Compilation, type OutputFiles, type Page, writeMenu } from 'tfw-compiler'
import {
  attachmentFiles,
  type CheckedOptions,
  editUrlOf,
  hostedMarkdown,
  hostedMenu,
  hostedPath,
  readerFiles,
  redirectFiles,
} from 'tfw-host'
import { encodePath, joinPath, routeOf } from 'tfw-project/stage'
import { keysFor } from './keys.ts'
import type { AstroConfig } from './starlight.ts'

export const sidebarFile = 'sidebar.json'

/** The project's menu: alone where it is the whole site, else as a group. */
export function sidebarOf(compilation: Compilation, route: string): unknown[] {
  const items: unknown[] = JSON.parse(writeMenu(hostedMenu(compilation, route), 'starlight'))
  return route ? [{ label: compilation.name, items }] : items
}

const directives = {
  note: 'note',
  tip: 'tip',
  important: 'note',
  warning: 'caution',
  caution: 'danger',
}

const baseOf = ({ base }: AstroConfig): string =>
  base.replace(/^\/?(.*?)\/?$/, '/$1').replace(/\/$/, '')

const slugOf = (route: string, output: string): string =>
  routeOf(joinPath(route, hostedPath(output))).slice(0, -1)

/** The address of a page in the site. */
export function pageUrl(config: AstroConfig, route: string, output: string): string {
  const base = baseOf(config)
  const slug = encodePath(slugOf(route, output))
  if (config.build.format === 'file') return `${base}/${slug || 'index'}.html`
  const path = slug ? `${base}/${slug}` : base
  return config.trailingSlash === 'never' ? path || '/' : `${path}/`
}

/** The pages at former addresses, by their paths in the built site. */
export function redirectsIn(
  compilation: Compilation,
  config: AstroConfig,
  route: string,
): OutputFiles {
  const files = redirectFiles(compilation, (output) => pageUrl(config, route, output))
  const ending = config.build.format === 'file' ? '.html' : '/index.html'
  return new Map(Array.from(files, ([from, write]) => [slugOf(route, from) + ending, write]))
}

/** Starlight skips a name that starts with `_`. No other place has a `~` before one. */
export function fileOf(output: string): string {
  return hostedPath(output).replace(/(?<=^|\/)_/g, '~_')
}

/** Entries of the `docs` collection. Astro rewrites no links, so theirs are final URLs. */
export function starlightFiles(
  compilation: Compilation,
  config: AstroConfig,
  { route, sanitize, previews = true }: CheckedOptions,
): OutputFiles {
  const attachments = attachmentFiles(compilation)
  const urlOf = (output: string): string =>
    attachments.has(output)
      ? `${baseOf(config)}/${encodePath(joinPath(route, output))}`
      : pageUrl(config, route, output)

  const write = (page: Page): string =>
    hostedMarkdown(compilation, page, {
      keys: keysFor(sanitize),
      directives,
      demotesTitles: true,
      sanitize,
      backlinks: previews,
      frontMatter: {
        // Astro's own slugs drop dots and case, so `v1.2/` and `v12/` would be one.
        slug: slugOf(route, page.output) || 'index',
        editUrl: editUrlOf(page) ?? false,
        sidebar: { hidden: true },
      },
      buildUrl: ({ output, hash, url }) => (url.startsWith('#') ? url : urlOf(output) + hash),
    })

  const files = readerFiles().set('.gitignore', () => '*\n')
  for (const page of compilation.pages) files.set(fileOf(page.output), () => write(page))
  files.set(sidebarFile, () => JSON.stringify(sidebarOf(compilation, route)))
  return files
}

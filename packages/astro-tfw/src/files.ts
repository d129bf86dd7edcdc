import { type Compilation, type OutputFiles, type Page, writeMenu } from 'tfw-compiler'
import { attachmentFiles, editUrlOf, hostedMarkdown, hostedMenu, hostedPath } from 'tfw-host'
import { encodePath, joinPath, routeOf } from 'tfw-project/stage'
import { keys } from './keys.ts'
import type { AstroConfig } from './starlight.ts'

export const sidebarFile = 'sidebar.json'

/** The project's menu: alone where it is the whole site, else as a group. */
export function sidebarOf(compilation: Compilation, route: string): unknown[] {
  const items: unknown[] = JSON.parse(writeMenu(hostedMenu(compilation, route), 'starlight'))
  return route ? [{ label: compilation.name, items }] : items
}

/** Entries of the `docs` collection. Astro rewrites no links, so theirs are final URLs. */
export function starlightFiles(
  compilation: Compilation,
  config: AstroConfig,
  route: string,
): OutputFiles {
  const base = config.base.replace(/^\/?(.*?)\/?$/, '/$1').replace(/\/$/, '')
  const attachments = attachmentFiles(compilation)
  const slugOf = (output: string): string =>
    routeOf(joinPath(route, hostedPath(output))).slice(0, -1)

  function urlOf(output: string): string {
    if (attachments.has(output)) return `${base}/${encodePath(joinPath(route, output))}`
    const slug = encodePath(slugOf(output))
    if (config.build.format === 'file') return `${base}/${slug || 'index'}.html`
    const path = slug ? `${base}/${slug}` : base
    return config.trailingSlash === 'never' ? path || '/' : `${path}/`
  }

  const write = (page: Page): string =>
    hostedMarkdown(compilation, page, {
      keys,
      frontMatter: {
        // Astro's own slugs drop dots and case, so `v1.2/` and `v12/` would be one.
        slug: slugOf(page.output) || 'index',
        editUrl: editUrlOf(page) ?? false,
        sidebar: { hidden: true },
      },
      buildUrl: ({ output, hash, url }) => (url.startsWith('#') ? url : urlOf(output) + hash),
    })

  const files: OutputFiles = new Map([['.gitignore', () => '*\n']])
  // Starlight skips a name that starts with `_`. No other place has a `~` before one.
  for (const page of compilation.pages)
    files.set(hostedPath(page.output).replace(/(?<=^|\/)_/g, '~_'), () => write(page))
  files.set(sidebarFile, () => JSON.stringify(sidebarOf(compilation, route)))
  return files
}

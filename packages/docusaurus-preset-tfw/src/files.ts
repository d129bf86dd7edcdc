import { posix } from 'node:path'
import { toString as textOf } from 'mdast-util-to-string'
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
import { encodePath, joinPath, relativeUrl, routeOf } from 'tfw-project/stage'
import { keys } from './keys.ts'

const directives = {
  note: 'note',
  tip: 'tip',
  important: 'info',
  warning: 'warning',
  caution: 'danger',
}

/** The address of a page in the site. */
export function pageUrl(baseUrl: string, route: string, output: string): string {
  return baseUrl + encodePath(routeOf(joinPath(route, hostedPath(output))))
}

/** The pages under `docs/`, their attachments and redirects under `static/`, and the sidebar. */
export function docusaurusFiles(
  compilation: Compilation,
  baseUrl: string,
  { route, sanitize, previews = true }: CheckedOptions,
): OutputFiles {
  const base = baseUrl + encodePath(route && `${route}/`)
  const attachments = attachmentFiles(compilation)

  function write(page: Page): string {
    const own = hostedPath(page.output)
    return hostedMarkdown(compilation, page, {
      keys,
      directives,
      sanitize,
      backlinks: previews,
      frontMatter: {
        // Else a page that the menu leaves out would have no sidebar.
        ...('displayed_sidebar' in page.frontMatter ? {} : { displayed_sidebar: 'tfw' }),
        id: posix.basename(own, '.md'),
        description: descriptionOf(page),
        // Else `a/a.md` would take the route of `a/index.md`.
        slug: `/${routeOf(own)}`,
        custom_edit_url: editUrlOf(page) ?? null,
        // As MDX, `{ID}` would be code and `n <5` an error.
        mdx: { format: 'md' },
      },
      buildUrl({ output, hash, url }, place) {
        if (url.startsWith('#')) return url
        // `pathname://` keeps a file away from the router and the bundler.
        if (attachments.has(output))
          return `${place === 'src' ? '' : 'pathname://'}${base}${encodePath(output)}${hash}`
        const target = hostedPath(output)
        // Docusaurus resolves and checks links to files, but not those in raw HTML.
        return place === 'markdown'
          ? `./${relativeUrl(own, target)}${hash}`
          : pageUrl(baseUrl, route, output) + hash
      },
    })
  }

  const files = readerFiles()
  const styles = files.get('reader.css')
  // Docusaurus puts two ids' weight on each rule of its theme, to stand in for cascade layers.
  files.set('reader.css', async () => `:root:not(#\\#):not(#\\#) {${await styles?.()}}`)
  files.set('client.js', () => "export { update as onRouteDidUpdate } from './reader.js'\n")
  for (const page of compilation.pages)
    files.set(`docs/${hostedPath(page.output)}`, () => write(page))
  for (const [output, read] of attachments) files.set(joinPath('static', route, output), read)
  for (const [from, write] of redirectFiles(compilation, (to) => pageUrl(baseUrl, route, to)))
    files.set(joinPath('static', route, routeOf(hostedPath(from)), 'index.html'), write)
  // A module, since the dev server would read a JSON file only once.
  files.set(
    'sidebars.js',
    () => `export default ${writeMenu(hostedMenu(compilation), 'docusaurus')}`,
  )
  return files
}

/** Docusaurus's own guess is the first line of the Markdown, with its pipes and escapes. */
function descriptionOf({ frontMatter, tree }: Page): string {
  if (typeof frontMatter.description === 'string') return frontMatter.description
  const texts = tree.children.map((node) =>
    node.type === 'paragraph'
      ? textOf(node, { includeHtml: false, includeImageAlt: false }).replace(/\s+/g, ' ').trim()
      : '',
  )
  return (texts.find(Boolean) ?? '').replace(/^(.{160}\S*) .*/u, '$1…')
}

import { writeMenu } from 'tfw-nav'
import { writtenLanguage } from 'tfw-project/internal/languages'
import { joinPath, leavesRoot, relativeUrl, routeOf } from 'tfw-project/paths'
import { languageOf, repositoryOf } from 'tfw-project/site'
import { stringify } from 'yaml'
import type { Compilation } from '../compilation.ts'
import type { Page } from '../page.ts'
import { portableAnchors } from './anchors.ts'
import { filesOf, type OutputFiles, publishedFile } from './files.ts'
import { withFrontMatter } from './front-matter.ts'
import { inDialect } from './markdown.ts'
import { redirectFiles } from './redirects.ts'

// Ids as GitHub makes them, and the syntax that our own site shows.
const extensions = `markdown_extensions:
  - admonition
  - attr_list
  - footnotes
  - md_in_html
  - tables
  - toc:
      permalink: true
      slugify: !!python/object/apply:pymdownx.slugs.slugify
        kwds: { case: lower }
  - pymdownx.details
  - pymdownx.snippets:
      base_path: [snippets]
  - pymdownx.superfences:
      custom_fences:
        - name: mermaid
          class: mermaid
          format: !!python/name:pymdownx.superfences.fence_code_format
  - pymdownx.tabbed:
      alternate_style: true
  - pymdownx.tasklist
  - pymdownx.tilde:
      subscript: false
`

/** The pages under `docs/`, with a `mkdocs.yml` for Material beside them. */
export function mkdocsFiles(compilation: Compilation): OutputFiles {
  const { project, name, menu, pages } = compilation
  const docs = filesOf(compilation, (page) => toMkdocs(compilation, page))
  const files: OutputFiles = new Map([...docs].map(([path, make]) => [`docs/${path}`, make]))
  for (const [written, text] of pages.flatMap((page) => [...page.snippets])) {
    const path = joinPath(written)
    if (!leavesRoot(path)) files.set(`snippets/${path}`, () => text)
  }
  // MkDocs copies HTML as it is, so these need no plugin.
  const urlOf = (to: string, from: string): string =>
    relativeUrl(routeOf(from), routeOf(to)) || './'
  for (const [from, write] of redirectFiles(compilation, urlOf))
    files.set(`docs/${routeOf(from)}index.html`, write)
  const config = {
    site_name: escapeTags(name),
    site_url: project.settings.site?.url,
    repo_url: repositoryOf(project)?.url,
    edit_uri: '',
    theme: {
      name: 'material',
      language: writtenLanguage(languageOf(project)),
      font: false,
      features: ['navigation.indexes'],
    },
  }
  files.set(
    'mkdocs.yml',
    () =>
      stringify(config, { compat: 'yaml-1.1', lineWidth: 0 }) +
      extensions +
      writeMenu(menu, 'mkdocs'),
  )
  if (project.isPublic('CNAME')) files.set('docs/CNAME', () => publishedFile(project, 'CNAME'))
  return files
}

function toMkdocs(compilation: Compilation, page: Page): string {
  const markdown = inDialect(compilation, page, {
    // MkDocs serves `a/b.md` at `a/b/`, and fixes the URLs of Markdown for that, but not of HTML.
    buildUrl: ({ output, hash, url }, place) =>
      place === 'markdown' || url.startsWith('#')
        ? url
        : (relativeUrl(routeOf(page.output), output.endsWith('.md') ? routeOf(output) : output) ||
            './') + hash,
    splices: portableAnchors(compilation, page),
  })
  const title = escapeTags(page.title)
  // MkDocs takes `template` for a file of the theme, and stops if there is none.
  const { template, ...others } = page.frontMatter
  const isRefused = template !== undefined && !String(template).endsWith('.html')
  if (title === page.title && !isRefused) return markdown
  return withFrontMatter(markdown, { ...(isRefused ? others : page.frontMatter), title })
}

/** Themes put titles into their HTML as they are. */
function escapeTags(title: string): string {
  return title.replaceAll('<', '&lt;')
}

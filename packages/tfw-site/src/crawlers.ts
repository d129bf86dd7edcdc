// The files for search engines and language models.
import { type MenuItem, type OutputFiles, type Page, pagesIn, publicText } from 'tfw-compiler'
import { escapeHtml } from 'tfw-compiler/html'
import { escapeMarkdown, oneLine } from 'tfw-project/markdown'
import { encodePath } from 'tfw-project/paths'
import type { Context } from './context.ts'
import { isFallback, publicUrl } from './frame/shell.ts'

export function crawlerFiles(context: Context): OutputFiles {
  const { compilation, origin } = context
  const address = (output: string): string =>
    origin ? publicUrl(context, output) : encodePath(output)
  const heading = `# ${escapeMarkdown(compilation.name)}\n`

  function sitemap(): string {
    // A sitemap may hold only whole URLs.
    const own = origin ? context.views.filter((view) => !isFallback(context, view)) : []
    const urls = own.map(
      ({ path }) => `<url><loc>${escapeHtml(publicUrl(context, path))}</loc></url>\n`,
    )
    return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join('')}</urlset>\n`
  }

  /** The pages under each top-level section of the menu, then those outside it. */
  function groups(): [title: string, pages: Page[]][] {
    const left = new Set(compilation.pages)
    const take = (items: readonly MenuItem[]): Page[] =>
      [...pagesIn(items)]
        .flatMap(({ page }) => context.pages.get(page.output) ?? [])
        .filter((page) => left.delete(page))
    const top = take(compilation.menu.filter(({ kind }) => kind === 'page'))
    const sections = compilation.menu.map((item): [string, Page[]] => [item.title, take([item])])
    const all: [string, Page[]][] = [['Start', top], ...sections, ['Optional', [...left]]]
    return all.filter(([, pages]) => pages.length > 0)
  }

  function index(): string {
    const line = ({ title, output, frontMatter: { description } }: Page): string =>
      `- [${escapeMarkdown(title)}](${address(output)})${typeof description === 'string' ? `: ${oneLine(description)}` : ''}\n`
    return [
      heading,
      ...groups().map(
        ([title, pages]) => `## ${escapeMarkdown(title)}\n\n${pages.map(line).join('')}`,
      ),
    ].join('\n')
  }

  function full(): Uint8Array {
    const pages = groups()
      .flatMap(([, own]) => own)
      .filter(({ source }) => source !== null)
    // As the author wrote them: an agent reads `D24` better than a long link around it.
    const parts = pages.map((page) =>
      Buffer.from(
        `\n---\n\nSource: ${oneLine(page.source ?? '')}\nURL: ${address(page.output)}\n\n${publicText(page).replaceAll('\r\n', '\n').trim()}\n`,
      ),
    )
    return Buffer.concat([Buffer.from(heading), ...parts])
  }

  return new Map<string, () => string | Uint8Array>([
    ['sitemap.xml', sitemap],
    ['llms.txt', index],
    ['llms-full.txt', full],
  ])
}

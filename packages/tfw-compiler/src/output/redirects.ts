// Pages that only send the browser on.
import { manifestOf } from 'tfw-manifest'
import { joinPath, routeOf } from 'tfw-project/paths'
import { languageOf } from 'tfw-project/site'
import { type Compilation, detailsOfCompilation } from '../compilation.ts'
import { escapeHtml, link } from '../html.ts'
import type { Page } from '../page.ts'
import type { OutputFiles } from './files.ts'

/** By an output path that an earlier release wrote: its page, or the home page for one that is gone. */
export function movedPages(compilation: Compilation): Map<string, Page> {
  const routes = new Map(
    compilation.pages.map((page) => [routeOf(page.output).toLowerCase(), page]),
  )
  const all = detailsOfCompilation(compilation).members.flatMap(({ project, mount }) =>
    [...manifestOf(project).moved].flatMap(([from, to = 'index.md']) => {
      const pageAt = (output: string) => routes.get(routeOf(joinPath(mount, output)).toLowerCase())
      const page = pageAt(to)
      return page && !pageAt(from) ? [[joinPath(mount, from), page] as const] : []
    }),
  )
  return new Map(all)
}

/** `label` is what shows meanwhile. A target with no anchor keeps the one that was asked for. */
export function redirectHtml(url: string, label: string, language: string): string {
  // From the disk, a folder's address would show its list of files.
  const script = `<script>let a=document.links[0].href;location.replace((a[0]=='f'?a.replace(/\\/(?=#|$)/,'/index.html'):a)+(a.includes('#')?'':location.hash))</script>`
  return `<!doctype html><html lang="${language}"><meta charset="utf-8"><meta name="robots" content="noindex"><title>${escapeHtml(label)}</title><noscript><meta http-equiv="refresh" content="0;url=${escapeHtml(url)}"></noscript>${link(url, label)}${script}\n`
}

/** For each of `movedPages`, the HTML that leads to `urlOf` its page. The caller knows where that goes. */
export function redirectFiles(
  compilation: Compilation,
  urlOf: (output: string, from: string) => string,
): OutputFiles {
  const language = languageOf(compilation.project)
  return new Map(
    Array.from(movedPages(compilation), ([from, { output, title }]) => [
      from,
      () => redirectHtml(urlOf(output, from), title, language),
    ]),
  )
}

// `site.redirects`: addresses that pages once had.
import type { Project } from 'tfw-project'
import { didYouMean, type Finding } from 'tfw-project/messages'
import { isMarkdown, tidyPath } from 'tfw-project/paths'
import { addressOf, fileAt } from 'tfw-project/site'
import { memoize } from 'tfw-project/stage'
import { manifestOf } from './manifest.ts'
import { isOccupied, safePath } from './output-name.ts'
import { staticFilesOf } from './static-files.ts'

export type Redirect =
  | {
      readonly kind: 'page'
      readonly source: string
      readonly output: string
      readonly hash: string
    }
  | { readonly kind: 'url'; readonly url: string }

export interface Redirects {
  /** By the HTML file that stands at the old address. */
  readonly targets: ReadonlyMap<string, Redirect>
  /** By the old address as the settings spell it. */
  readonly byEntry: ReadonlyMap<string, Redirect>
  readonly findings: readonly Finding[]
}

export const redirectsOf = memoize((project: Project): Redirects => {
  const written = Object.entries(project.settings.site?.redirects ?? {})
  const targets = new Map<string, Redirect>()
  const byEntry = new Map<string, Redirect>()
  const findings: Finding[] = []
  if (written.length === 0) return { targets, byEntry, findings }
  const { pages, routes } = manifestOf(project)
  const sources = new Map(Array.from(pages, ([source, output]) => [output, source]))
  const taken = new Set([
    ...Array.from(routes.keys(), fileAt),
    ...Array.from(staticFilesOf(project).files.values(), (path) => path.toLowerCase()),
  ])
  const fileOf = (path: string): string =>
    /\.html?$/i.test(path)
      ? path
      : fileAt(isMarkdown(path) ? addressOf(project, path) : path && `${path}/`)
  const moved = new Map(written.map(([from, to]) => [tidyPath(from), to]))

  function targetOf(to: string, hops: number): Redirect | undefined {
    if (/^https?:\/\//i.test(to)) return { kind: 'url', url: to }
    const [, name = '', hash = ''] = /^([^#]*)(.*)$/s.exec(to) ?? []
    const path = tidyPath(name)
    const source =
      sources.get(path) ??
      (pages.has(path)
        ? path
        : routes.get(
            fileOf(path)
              .toLowerCase()
              .replace(/index\.html$/, ''),
          ))
    const output = source && pages.get(source)
    if (source && output) return { kind: 'page', source, output, hash }
    const next = hops > 0 && moved.get(path)
    return next ? targetOf(next.includes('#') ? next : next + hash, hops - 1) : undefined
  }

  for (const [from, to] of written) {
    const file = safePath(fileOf(tidyPath(from)))
    const key = file.toLowerCase()
    const target = targetOf(to, 10)
    if (target) byEntry.set(from, target)
    const isTaken = isOccupied(key, taken)
    if (target && !isTaken) {
      targets.set(file, target)
      taken.add(key)
    } else if (!target || !targets.has(file))
      findings.push({
        ruleId: isTaken ? 'output-conflict' : 'broken-link',
        ...entryOf(project, from),
        reason: isTaken
          ? `The site has a page or a file at \`${from}\`, so nothing is redirected from there. Remove one.`
          : `\`${from}\` is redirected to \`${to}\`, which is no page.${didYouMean(to, [...sources.keys()]) || ' Name a page, or give a whole URL.'}`,
        actual: isTaken ? from : to,
      })
  }
  return { targets, byEntry, findings }
})

function entryOf({ settingsFile, layout }: Project, from: string): Pick<Finding, 'file' | 'place'> {
  const place = settingsFile?.placeOf(['site', 'redirects', from])
  return layout.config.placeOf('redirects', from) ?? { file: settingsFile?.path ?? '', place }
}

// The anchors that an author wrote out: in Markdown links, in raw HTML and in redirects.
import { redirectsOf } from 'tfw-manifest/internal'
import { groupBy } from 'tfw-project/data'
import { type Stretch, spanOf, startTagsIn, walk } from 'tfw-project/markdown'
import { decodePath, joinPath } from 'tfw-project/paths'
import type { Member } from 'tfw-project/site'
import { targetOf } from '../output/target.ts'
import { isCitation, type Page } from '../page.ts'
import { offsetAt } from './edit.ts'
import { textPage } from './text-page.ts'

/** It stretches over the anchor as written, after the `#`. */
export interface Address extends Stretch {
  /** The page that it leads to. */
  readonly output: string
  readonly anchor: string
  /** The link's text. */
  readonly label?: Stretch | undefined
}

export function addressesIn(page: Page): Address[] {
  const addresses: Address[] = []
  const { text } = page
  function add(url: string, { start, end }: Stretch, label?: Stretch): void {
    const target = targetOf(page, url)
    const anchor = decodePath(target?.hash.slice(1) ?? '')
    const hash = [...text.slice(start, end).matchAll(/(?<=#)[^\s)>#"']+/g)].find(
      ([written]) => decodePath(written).toLowerCase() === anchor.toLowerCase(),
    )
    if (!target || !hash) return
    const at = start + hash.index
    addresses.push({ start: at, end: at + hash[0].length, output: target.output, anchor, label })
  }

  walk(page.tree, (node) => {
    const span = spanOf(node)
    if (!span) return
    const { start, end } = span
    if (node.type === 'definition') add(node.url, span)
    else if (node.type === 'link' && !isCitation(node)) {
      const split = Math.max(start, text.lastIndexOf('](', end - 2))
      add(node.url, { start: split, end }, { start: start + 1, end: split })
    } else if (node.type === 'html' && node.value.includes('#')) {
      // The node's addresses lead to outputs by now, and the source's tell where they stand.
      const moved = hrefsIn(node.value)
      for (const [hash, written] of hrefsIn(text.slice(start, end))) {
        const urls = moved.get(hash) ?? []
        for (const [at, href] of urls.length === written.length ? written.entries() : []) {
          const from = start + href.tagEnd
          const length = /^[^\n]*?(?=<\/a\b)/i.exec(text.slice(from, from + 500))?.[0].length ?? 0
          const place = { start: start + href.start, end: start + href.end }
          add(urls[at]?.value ?? '', place, { start: from, end: from + length })
        }
      }
    }
  })
  return addresses
}

/** By their anchors. */
function hrefsIn(html: string) {
  const all = startTagsIn(html).flatMap(({ attributes, end }) =>
    attributes.flatMap((each) => (each.name === 'href' ? { ...each, tagEnd: end } : [])),
  )
  return groupBy(all, ({ value }) => decodePath(value.split('#')[1] ?? '').toLowerCase())
}

/** A project's tfwc.yaml, and the anchors that its redirects lead to. */
export function redirectsIn(member: Member): { page: Page; addresses: Address[] } | undefined {
  const { project, mount } = member
  const file = project.settingsFile
  if (!file) return undefined
  const page = textPage(member, file.path, file.text)
  const addresses = [...redirectsOf(project).byEntry].flatMap(([from, target]) => {
    const to = project.settings.site?.redirects?.[from] ?? ''
    const { line = 1, column = 1 } = file.placeOf(['site', 'redirects', from]) ?? {}
    const at = file.text.indexOf(to, offsetAt(page, line, column))
    if (target.kind !== 'page' || !to.includes('#') || at < 0) return []
    const [output, anchor] = [joinPath(mount, target.output), decodePath(target.hash.slice(1))]
    return { start: at + to.indexOf('#') + 1, end: at + to.length, output, anchor }
  })
  return { page, addresses }
}

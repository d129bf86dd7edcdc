// The 404 page suggests the addresses that are nearest to the one that was asked for.
import { distance } from 'fastest-levenshtein'
import { anchorOf, create, siteRoot, words } from './page.ts'

/** The parts of an address, less what a link to a source or an old site would add. */
function partsOf(path: string): string[] {
  return anchorOf({ hash: `#${path}` })
    .toLowerCase()
    .replace(/(?:index|readme)?\.(?:html|md)$/, '')
    .split('/')
    .filter(Boolean)
}

function likeness(left: string, right: string): number {
  const edits = 1 - distance(left, right) / Math.max(left.length, right.length, 1)
  // A task's folder keeps its id when its slug changes.
  const [start, other] = [left, right].map((name) => name.split('__')[0])
  return start === other && /\d/.test(start ?? '') ? Math.max(edits, 0.9) : edits
}

async function suggest(): Promise<void> {
  const response = await fetch(new URL('_tfw/addresses.json', siteRoot))
  const asked = partsOf(location.pathname.slice(siteRoot.pathname.length)).slice(-8)
  const scored = ((await response.json()) as [string, string][]).map(([url, title]) => {
    const parts = partsOf(url)
    const name = likeness(asked.at(-1) ?? '', parts.at(-1) ?? '')
    return { url, title, score: name * 2 + likeness(asked.join('/'), parts.join('/')) }
  })
  scored.sort((left, right) => right.score - left.score)
  const least = Math.max(1.5, (scored[0]?.score ?? 0) - 0.25)
  const items = scored
    .filter(({ score }) => score >= least)
    .slice(0, 3)
    .map(({ url, title }) => create('li', {}, create('a', { href: siteRoot + url }, title)))
  if (items.length > 0)
    document
      .querySelector('article')
      ?.append(create('p', {}, words.nearest), create('ul', {}, ...items))
}

suggest().catch(() => undefined)

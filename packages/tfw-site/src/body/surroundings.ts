// All that a page's body may know of the rest of the site. A stored body keeps what it asked and
// was told, and holds while the answers are the same.
import type { Page } from 'tfw-compiler'
import { targetOf } from 'tfw-compiler/internal/output'
import { successorsOf } from 'tfw-compiler/internal/trace'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'
import { supersededBy } from './superseded.ts'
import { renderTagIndex } from './tag-index.ts'

export type Topic = 'url' | 'cited' | 'superseded' | 'tags'

/** The key is a URL of the page's, or an anchor. The answer is '' where there is nothing to say. */
export type Ask = (topic: Topic, key: string) => string

/** `cited` has the number of pages that cite each anchor. */
export function surroundingsOf(
  page: Page,
  view: View,
  context: Context,
  cited: ReadonlyMap<string, number>,
): Ask {
  const successors = successorsOf(context.compilation, page)
  const answers: Record<Topic, (key: string) => string> = {
    url(url) {
      const downloaded = context.images.get(url)
      if (downloaded) return context.toFile(view, downloaded)
      const target = targetOf(page, url)
      return target ? context.toPage(view, target.output, target.hash) : url
    },
    cited: (anchor) => String(cited.get(anchor) ?? ''),
    superseded(anchor) {
      const by = successors.get(anchor)
      return by ? supersededBy(context, view, by) : ''
    },
    tags: () => renderTagIndex(context, view),
  }
  return (topic, key) => answers[topic](key)
}

export type Told = Record<Topic, Map<string, string>>

/** `ask`, and all that it has told. */
export function recorded(ask: Ask): { ask: Ask; told: Told } {
  const told: Told = { url: new Map(), cited: new Map(), superseded: new Map(), tags: new Map() }
  return {
    told,
    ask(topic, key) {
      const answer = told[topic].get(key) ?? ask(topic, key)
      told[topic].set(key, answer)
      return answer
    },
  }
}

export function stillTells(ask: Ask, told: Told): boolean {
  return Object.entries(told).every(([topic, answers]) =>
    [...answers].every(([key, answer]) => ask(topic as Topic, key) === answer),
  )
}

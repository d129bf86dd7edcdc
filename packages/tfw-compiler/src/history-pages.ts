// With history on: the last text of what is cited and gone, and what changed lately.

import type { GeneratedPage } from 'tfw-nav'
import type { Project } from 'tfw-project'
import { compareText, groupBy, naturalKey, sortBy } from 'tfw-project/data'
import { historyOf, historyPages } from 'tfw-project/internal/history'
import { type StoryStrings, stringsFor } from 'tfw-project/internal/languages'
import { escapeMarkdown } from 'tfw-project/markdown'
import { joinPath, relativeUrl } from 'tfw-project/paths'
import { languageOf } from 'tfw-project/site'
import { type Page, projectOf } from './page.ts'
import type { Resolution } from './resolve-text.ts'

const mostChanges = 60

/** `mount` is the folder of the site that the project's pages go to. */
export function pagesOfHistory(
  project: Project,
  mount: string,
  pages: readonly Page[],
): GeneratedPage[] {
  if (!historyOf(project)) return []
  const words = stringsFor(languageOf(project)).story
  const from = joinPath(mount, historyPages.changes)
  const taken = new Set(pages.map(({ output }) => output))
  const made = [
    [historyPages.changes, words.changes, changes(from, pages)],
    [historyPages.removed, words.removed, removed(pages, words)],
  ] as const
  return made.flatMap(([output, title, blocks]) =>
    blocks.length > 0 && !taken.has(joinPath(mount, output))
      ? { output, title, content: `${[`# ${title}`, ...blocks].join('\n\n')}\n` }
      : [],
  )
}

/** The commit that last changed a page's source. */
export function lastChangeOf(page: Page): { date: string; order: number } | undefined {
  const project = projectOf(page)
  const { path } = page
  return path ? historyOf(project)?.latestOf(path)?.commit : undefined
}

function changes(from: string, pages: readonly Page[]): string[] {
  const dated = pages.flatMap((page) => {
    const change = page.translation || page.frontMatter.unlisted ? undefined : lastChangeOf(page)
    return change ? { page, date: change.date, order: change.order } : []
  })
  const latest = dated.sort(
    (left, right) => compareText(right.date, left.date) || right.order - left.order,
  )
  return [...groupBy(latest.slice(0, mostChanges), ({ date }) => date)].flatMap(([date, own]) => [
    `## ${date}`,
    own
      .map(
        ({ page }) =>
          `- [${escapeMarkdown(page.title)}](${relativeUrl(from, page.output)}) · ${escapeMarkdown(page.source ?? '')}`,
      )
      .join('\n'),
  ])
}

function removed(pages: readonly Page[], words: StoryStrings): string[] {
  const all = pages.flatMap((page) => page.citations.flatMap((each) => each.removed ?? []))
  const distinct = new Map(all.map((each) => [each.title, each]))
  return sortBy([...distinct.values()], ({ title }) => naturalKey(title)).flatMap(
    ({ title, date, commit, texts }) => [
      `## ${escapeMarkdown(title)}`,
      `**${words.removedOn} ${date}**, \`${commit.slice(0, 7)}\`. ${words.lastText}`,
      ...texts.map(escapeMarkdown),
    ],
  )
}

/** A question has no date. But an id that nothing defines may be one that pages cite as removed. */
export function orRemoved(pages: readonly Page[], found: Resolution): Resolution {
  if (found.target || found.url) return found
  const targets = pages.flatMap((page) =>
    page.citations.flatMap(({ text, target, removed }) =>
      removed && target && text === found.text ? target : [],
    ),
  )
  const [only, other] = new Map(targets.map((each) => [each.anchor, each])).values()
  return only?.anchor && !other
    ? { text: found.text, target: { source: only.source, anchor: only.anchor }, rule: 'history' }
    : found
}

// Every answer is bounded, and says how to ask for the rest.

import { isAbsolute, relative } from 'node:path'
import type { Compilation, Page } from 'tfw-compiler'
import { decodePath, didYouMean, joinPath } from 'tfw-project/stage'

/** A request that can't be met, in words for the agent. */
export class Unanswerable extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export const most = { characters: 8000, items: 50, defaultItems: 20, field: 400 }

export function clip(text: string, length = most.field): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}

export function pageOfList<T>(
  all: readonly T[],
  offset = 0,
  limit = most.defaultItems,
): { total: number; items: T[]; nextOffset?: number } {
  const end = offset + limit
  return {
    total: all.length,
    items: all.slice(offset, end),
    ...(end < all.length && { nextOffset: end }),
  }
}

/** Cut at a line's end where there is one, and never inside a character. */
export function pageOfText(
  text: string,
  offset = 0,
  size = most.characters,
): { text: string; nextOffset?: number } {
  if (text.length - offset <= size) return { text: text.slice(offset) }
  const room = text.slice(offset, offset + size).replace(/[\uD800-\uDBFF]$/, '')
  const length = room.lastIndexOf('\n') + 1 || room.length
  return { text: room.slice(0, length), nextOffset: offset + length }
}

function fromRoot({ project }: Compilation, name: string): string {
  return isAbsolute(name) ? relative(project.root, name) : name
}

interface Spot {
  readonly page: Page
  readonly anchor?: string | undefined
}

/** Names are looked up among the compiled pages, so no request can reach the disk. */
export function spotAt(compilation: Compilation, name: string): Spot | undefined {
  // A `#` may be part of a file's name, and a site's address starts with a slash.
  const [, path = '', anchor] = /^(.*)#([^#]+)$/s.exec(name) ?? []
  const at = (each: string) =>
    compilation.page(fromRoot(compilation, each)) ?? compilation.page(each)
  const whole = at(name)
  const page = whole ?? (anchor && at(path))
  return page ? { page, anchor: whole ? undefined : decodePath(anchor ?? '') } : undefined
}

/** The source of a page, or a path where one could be saved. */
export function sourceToWrite(compilation: Compilation, name: string): string {
  const given = fromRoot(compilation, name).replaceAll('\\', '/')
  const path = joinPath(given)
  const isInside = !/^(?:\/|[a-z]:)/i.test(given) && !path.startsWith('../')
  const source = spotAt(compilation, name)?.page.source
  if (source || (isInside && /\.(?:md|markdown)$/i.test(path))) return source ?? path
  throw new Unanswerable(
    `\`${clip(name)}\` is not the path of a Markdown file inside the project. Give one from the root, such as \`tasks/APP-3__x/RF.md\`.`,
  )
}

export function findPage(compilation: Compilation, name: string): Page {
  return findSpot(compilation, name).page
}

export function findSpot(compilation: Compilation, name: string): Spot {
  const spot = spotAt(compilation, name)
  if (spot) return spot
  const hint = didYouMean(
    name,
    compilation.pages.flatMap(({ source }) => source ?? []),
  )
  throw new Unanswerable(
    `\`${clip(name)}\` is not a published page of this project.${hint || ' Give its path from the root, or use `search` to find it.'}`,
  )
}

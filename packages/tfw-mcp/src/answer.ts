// Every answer is bounded, and says how to ask for the rest.
import type { Compilation, Page } from 'tfw-compiler'
import { didYouMean } from 'tfw-project/stage'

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

/** Names are looked up among the compiled pages, so no request can reach the disk. */
export function findPage(compilation: Compilation, name: string): Page {
  const page = compilation.page(name)
  if (page) return page
  const hint = didYouMean(
    name,
    compilation.pages.flatMap(({ source }) => source ?? []),
  )
  throw new Unanswerable(
    `\`${clip(name)}\` is not a published page of this project.${hint || ' Give its path from the root, or use `search` to find it.'}`,
  )
}

// Text that left a page may not be gone, but hidden: commented out, or moved to a private file.
import { weakMemoize } from '../files/cache.ts'
import { isMarkdown } from '../files/paths.ts'
import { possibleComments } from '../markdown/comments.ts'
import type { Project } from '../project/project.ts'
import type { IsPublished, Publicity } from './publicity.ts'
import type { Version, Versions } from './versions.ts'

export interface Past extends Pick<Versions, 'byPath'> {
  textOf(version: Version): string
  /** The version that replaced one. */
  nextOf(version: Version): Version | undefined
  publicityOf(version: Version, isPublished: IsPublished): Publicity
}

const runLength = 3

/** With no ids and no numbers, which a move may change. */
const wordsOf = (text: string): string =>
  (text.toLowerCase().match(/(?<![\p{L}\d])\p{L}[\p{L}\d]{2,}/gu) ?? []).join(' ')

function runsIn(words: string, length: number): string[] {
  const all = words.split(' ')
  return all.slice(length - 1).map((_, at) => all.slice(at, at + length).join(' '))
}

/** A private text, which can tell whether it holds most of another. */
function placeOf(text: string): (words: string) => boolean {
  const own = wordsOf(text)
  let runs: Set<string> | undefined
  return (words) => {
    const wanted = runsIn(words, runLength)
    if (wanted.length === 0) return ` ${own} `.includes(` ${words} `)
    runs ??= new Set(runsIn(own, runLength))
    return wanted.filter((run) => runs?.has(run)).length * 2 >= wanted.length
  }
}

/** `dropped` is the version that no longer had the text. */
export function hiddenTextIn(
  project: Project,
  { byPath, textOf, nextOf, publicityOf }: Past,
): (text: string, dropped: Version, isPublished: IsPublished) => boolean {
  const commentsOf = weakMemoize((version: Version) => placeOf(possibleComments(textOf(version))))
  const wholeOf = weakMemoize((version: Version) => placeOf(textOf(version)))
  const today = weakMemoize((isPublished: IsPublished) =>
    project.memo(() =>
      project.files.filter(isMarkdown).flatMap((path) => {
        const text = project.ruleFile(path)?.text ?? ''
        const hidden = isPublished(path, project) ? possibleComments(text) : text
        return hidden ? placeOf(hidden) : []
      }),
    ),
  )

  return (text, dropped, isPublished) => {
    // The whole, and each line or cell that is long enough to be no set phrase.
    const parts = text
      .split(/[\n|]/)
      .map(wordsOf)
      .filter((words) => runsIn(words, 8).length > 0)
    const wanted = [wordsOf(text), ...parts].filter(Boolean)
    const holds = (place: (words: string) => boolean): boolean => wanted.some(place)
    if (today(isPublished)().some(holds)) return true
    // Of a page that is published today, only what the same edit or a later one of its own put there.
    const { order } = dropped.commit
    return [...byPath].some(([path, versions]) =>
      versions.some((version) => {
        const isNear =
          version.commit === dropped.commit || path === dropped.path || !isPublished(path, project)
        const stood = (nextOf(version)?.commit.order ?? Number.POSITIVE_INFINITY) > order
        if (!version.blob || !isMarkdown(path) || !isNear || !stood) return false
        return (
          holds(commentsOf(version)) ||
          (holds(wholeOf(version)) && publicityOf(version, isPublished) !== 'public')
        )
      }),
    )
  }
}

// Text that left a page may not be gone, but hidden: commented out, or moved to a private file.
import { weakMemoize } from '../files/cache.ts'
import { isHiddenFrom } from '../files/listing.ts'
import { diskStorage } from '../files/storage.ts'
import { possibleComments } from '../markdown/comments.ts'
import { headOf } from '../project/privacy/marks.ts'
import type { Project } from '../project/project.ts'
import type { IsPublished, Publicity } from './publicity.ts'
import type { Version, Versions } from './versions.ts'

export interface Past extends Pick<Versions, 'byPath' | 'existing'> {
  textOf(version: Version): string
  /** The version that replaced one. */
  nextOf(version: Version): Version | undefined
  publicityOf(version: Version, isPublished: IsPublished): Publicity
}

export const holdsProse = /\.(?:md[x~]?|markdown|te?xt|rst|adoc|org|bak|old|orig)$/i

const runLength = 3

/** With no ids and no numbers, which a move may change. */
const wordsOf = (text: string): string =>
  (text.toLowerCase().match(/(?<![\p{L}\d])\p{L}[\p{L}\d]{2,}/gu) ?? []).join(' ')

function runsIn(words: string, length: number): string[] {
  const all = words.split(' ')
  return all.slice(length - 1).map((_, at) => all.slice(at, at + length).join(' '))
}

/** A private text, which can tell whether it holds most of these words, in their order. */
type Matcher = (words: string) => boolean

function matcherFor(text: string): Matcher {
  const own = wordsOf(text)
  let runs: Set<string> | undefined
  return (words) => {
    const wanted = runsIn(words, runLength)
    if (wanted.length === 0) return ` ${own} `.includes(` ${words} `)
    runs ??= new Set(runsIn(own, runLength))
    return wanted.filter((run) => runs?.has(run)).length * 2 >= wanted.length
  }
}

/** The whole, and each line, cell or sentence that is long enough to be no set phrase. */
function piecesOf(text: string): string[] {
  const parts = text
    .split(/[\n|]|[.!?] /)
    .map(wordsOf)
    .filter((words) => runsIn(words, 6).length > 0)
  return [wordsOf(text), ...parts].filter(Boolean)
}

/** The files under `exclude`, and the single ones that git ignores. Its folders may be huge. */
function unlistedIn({ root, listing, isInMemory }: Project): string[] {
  const disk = diskStorage(root)
  const folders = listing.hiddenFolders.filter((path) => !isInMemory && !listing.ignored.has(path))
  const files = [...listing.hidden]
  for (const folder of folders) {
    try {
      for (const { name, kind } of disk.list(folder))
        if (name !== 'node_modules') (kind === 'folder' ? folders : files).push(`${folder}/${name}`)
    } catch {
      // No text was moved to where it can't be read.
    }
  }
  return files
}

/**
 * Whether text that left the page at `source` stands in a comment or a private file now. `dropped`
 * are the very words that went, which are looked for in that page's comments however few they are.
 */
export function hiddenNowIn(
  project: Project,
): (source: string, text: string, dropped: string) => boolean {
  const textAt = (path: string): string => project.ruleFile(path)?.text ?? ''
  const matchers = [...project.files, ...project.listing.dotfiles, ...unlistedIn(project)]
    .filter((path) => holdsProse.test(path))
    .map((path) => (project.isPublic(path) ? possibleComments(textAt(path)) : textAt(path)))
    .flatMap((text) => (text ? matcherFor(text) : []))
  return (source, text, dropped) => {
    const tokensOf = (each: string): string[] => each.toLowerCase().match(/[\p{L}\d]{3,}/gu) ?? []
    const commented = new Set(tokensOf(possibleComments(textAt(source))))
    const gone = tokensOf(dropped)
    const isLong = runsIn(wordsOf(dropped), runLength).length > 0
    const pieces = [...piecesOf(text), ...(isLong ? [wordsOf(dropped)] : [])]
    return (
      gone.filter((word) => commented.has(word)).length * 2 > gone.length ||
      matchers.some((holds) => pieces.some(holds))
    )
  }
}

/** `dropped` is the version that no longer had the text. */
export function hiddenTextIn(
  project: Project,
  { byPath, existing, textOf, nextOf, publicityOf }: Past,
): (text: string, dropped: Version, isPublished: IsPublished) => boolean {
  const commentsOf = weakMemoize((version: Version) =>
    matcherFor(possibleComments(textOf(version))),
  )
  const wholeOf = weakMemoize((version: Version) => matcherFor(textOf(version)))
  const today = weakMemoize((isPublished: IsPublished) =>
    project.memo(() =>
      project.files.flatMap((path) => {
        const text = (holdsProse.test(path) && project.ruleFile(path)?.text) || ''
        const hidden = isPublished(path, project) ? possibleComments(text) : text
        return hidden ? { path, holds: matcherFor(hidden) } : []
      }),
    ),
  )

  function isMarked(path: string, then: Version): boolean {
    const isPrivate = project.has(path)
      ? !project.isPublic(path)
      : isHiddenFrom(project.listing, path)
    return isPrivate || /\bdraft\b/i.test(headOf({ text: textOf(then) }).block)
  }

  function isHidden(text: string, dropped: Version, isPublished: IsPublished): boolean {
    const wanted = piecesOf(text)
    const { order, parents } = dropped.commit

    /** A copy that stood beside it all along hides nothing, unless its author marked it private. */
    function wentTo(path: string, holds: Matcher): boolean {
      const before = existing(parents[0], path)
      const found = wanted.filter(holds)
      if (!before || found.length === 0) return found.length > 0
      const wasMarked =
        isMarked(path, before) || isPublished(path, project) || path === dropped.path
      return wasMarked || !found.every(wholeOf(before))
    }

    if (today(isPublished)().some(({ path, holds }) => wentTo(path, holds))) return true
    return [...byPath].some(([path, versions]) => {
      if (!holdsProse.test(path)) return false
      // Of a page that is published today, only what the same edit put there.
      const isNear = path === dropped.path || !isPublished(path, project)
      return versions.some((version) => {
        if (!version.blob || !(isNear || version.commit === dropped.commit)) return false
        if ((nextOf(version)?.commit.order ?? Number.POSITIVE_INFINITY) <= order) return false
        return (
          wentTo(path, commentsOf(version)) ||
          (wentTo(path, wholeOf(version)) && publicityOf(version, isPublished) !== 'public')
        )
      })
    })
  }

  // Many citations name one item.
  const answersOf = weakMemoize((_: IsPublished) => new Map<string, () => boolean>())
  return (text, dropped, isPublished) => {
    const [answers, key] = [answersOf(isPublished), `${dropped.commit.id} ${dropped.path} ${text}`]
    const answer = answers.get(key) ?? project.memo(() => isHidden(text, dropped, isPublished))
    answers.set(key, answer)
    return answer()
  }
}

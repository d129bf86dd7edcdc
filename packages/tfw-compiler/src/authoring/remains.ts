// What a rename leaves of the old id. It searches the plain text of every file, so that nothing is
// missed for being in a syntax that the edits don't know. A note gives places, and quotes nothing.
import { statSync } from 'node:fs'
import { familyOfId, numberOfId } from 'remark-tfw-refs/ids'
import { groupBy } from 'tfw-project/data'
import { decode, limits } from 'tfw-project/files'
import { type Stretch, walk } from 'tfw-project/markdown'
import { isMarkdown, joinPath } from 'tfw-project/paths'
import type { Member } from 'tfw-project/site'
import type { Compiler } from '../compiler.ts'
import { isCitation, type Page } from '../page.ts'
import { realPathOf } from './disk.ts'
import { type FileEdits, overlaps, spanAt, toSplices } from './edit.ts'
import type { Home } from './homes.ts'
import { familyPattern, mentionPattern } from './id-edits.ts'
import { type Meaning, meaningsFor } from './meaning.ts'
import { rangeFinder } from './ranges.ts'
import { textPage } from './text-page.ts'

export interface Renaming {
  readonly id: string
  readonly next: string
  readonly homes: readonly Home[]
  /** The pages whose citations were followed. */
  readonly pages: readonly Page[]
  readonly files: readonly FileEdits[]
}

interface Remnant {
  readonly source: string
  readonly line: number
  /** The rest of its note. Nothing where it seems to mean a namesake. */
  readonly says: string | undefined
  /** It shares no note with other lines, as each range is a question of its own. */
  readonly isApart?: boolean
}

const anchorStart = /(?:#|\b(?:id|name)=["']?)$/
const mostNamed = 5
/** In one file. Each costs a look-up, and no one reads so long a note. */
const mostPlaces = 200

export function remainsOf(
  compiler: Compiler,
  renaming: Renaming,
): { notes: string[]; namesakes: string[] } {
  const { id, next, pages, files } = renaming
  const mention = mentionPattern(id)
  const ofFamily = new RegExp(`${familyPattern(familyOfId(id))}\\d`, 'iu')
  const rangesIn = rangeFinder(id)
  const followed = new Set(pages.map(({ source }) => source))
  const edited = new Map(files.map(({ page, edits }) => [page.source, toSplices(page, edits)]))
  const reader = meaningsFor(compiler, id, renaming.homes, pages)
  const unread: string[] = []

  function remnantsIn(member: Member, path: string): Remnant[] {
    const source = joinPath(member.folder, path)
    const text = textOf(member, path)
    if (text === undefined) unread.push(`${source} could not be read, and may say \`${id}\`.`)
    if (!text || !ofFamily.test(text) || (!isMarkdown(path) && text.includes('\0'))) return []
    const splices = edited.get(source) ?? []
    const isEdited = (place: Stretch): boolean => splices.some((each) => overlaps(each, place))
    const mentions = [...text.matchAll(mention)]
      // In lower case it is an anchor. Any other `d3` is a word, a variable or part of a hash.
      .filter(
        ({ 0: found, index }) =>
          /^\p{Lu}/u.test(found) || anchorStart.test(text.slice(Math.max(0, index - 8), index)),
      )
      .map(({ 0: found, index }) => ({ start: index, end: index + found.length }))
      .filter((place) => !isEdited(place))
    const takesIn = (each: string, [one, other]: readonly number[]): boolean =>
      familyOfId(each) === familyOfId(id) &&
      (numberOfId(each) - (one ?? 0)) * (numberOfId(each) - (other ?? 0)) <= 0
    const ranges = rangesIn(text).filter(
      ({ numbers }) => takesIn(id, numbers) || takesIn(next, numbers),
    )
    if (mentions.length + ranges.length === 0) return []

    const page = (isMarkdown(path) && compiler.page(source)) || textPage(member, path, text)
    const meaningAt = reader(member, page)
    const remnant = (place: Stretch, meaning: Meaning, says: string): Remnant | [] =>
      meaning === 'other'
        ? []
        : {
            source,
            line: spanAt(page, place.start, 0).line,
            says: meaning === 'ours' ? says : undefined,
          }
    const check = 'Check what that covers now.'
    return [
      ...ranges
        .slice(0, mostPlaces)
        .flatMap(({ first, last, numbers }) => {
          if (isEdited(first) || isEdited(last))
            return remnant(first, 'ours', `has it at one end of a range. ${check}`)
          const meaning = meaningAt(first, true)
          // The new id in a namesake's range is of no interest.
          if (!takesIn(id, numbers) && meaning !== 'ours') return []
          const covered = takesIn(id, numbers) ? id : next
          return remnant(first, meaning, `has a range that takes in \`${covered}\`. ${check}`)
        })
        .map((each) => ({ ...each, isApart: true })),
      ...[ranges[mostPlaces]?.first, mentions[mostPlaces]].flatMap((place) =>
        place
          ? remnant(place, 'ours', `and the lines after it have \`${id}\` too often to list.`)
          : [],
      ),
      ...mentions.slice(0, mostPlaces).flatMap((place) => {
        const says =
          isMarkdown(path) && !followed.has(source)
            ? `is not published, and still says \`${id}\`.`
            : `still says \`${id}\`${surroundingsOf(page, place)}.`
        return remnant(place, meaningAt(place, false), says)
      }),
    ]
  }

  const all = compiler.project.group.members.flatMap((member) => {
    const { files: listed, listing, settingsFile } = member.project
    const paths = new Set([
      ...listed,
      ...listing.dotfiles,
      ...member.project.inDotFolders(),
      ...(settingsFile ? [settingsFile.path] : []),
    ])
    return [...paths].flatMap((path) => remnantsIn(member, path))
  })
  const noted = all.filter(({ says }) => says)
  const notes = Array.from(
    groupBy(
      noted,
      ({ source, line, says, isApart }) => `${source}\0${says}\0${isApart && line}`,
    ).values(),
    noteOf,
  )
  const namesakes = [
    ...new Set(all.flatMap(({ source, line, says }) => (says ? [] : `${source}:${line}`))),
  ]
  const rest = namesakes.length > mostNamed ? ` and ${namesakes.length - mostNamed} more` : ''
  const brief = `\`${id}\` also stays where it seems to mean something else: ${namesakes.slice(0, mostNamed).join(', ')}${rest}.`
  return { notes: [...notes, ...unread, ...(namesakes.length > 0 ? [brief] : [])], namesakes }
}

function noteOf(same: readonly Remnant[]): string {
  const [first, ...others] = new Set(same.map(({ line }) => line))
  const also =
    others.length > 0 ? ` Also on line${others.length > 1 ? 's' : ''} ${others.join(', ')}.` : ''
  return `${same[0]?.source}:${first} ${same[0]?.says}${also}`
}

/** Empty for a picture or the like, and nothing where it can't be read. */
function textOf({ project }: Member, path: string): string | undefined {
  if (path === project.settingsFile?.path) return project.settingsFile.text
  if (isMarkdown(path) || !project.has(path) || project.isInMemory) {
    const document = project.ruleFile(path)
    const isHuge = !isMarkdown(path) && document?.findings[0]?.ruleId === 'limit-exceeded'
    return !isHuge && document?.text === '' && document.findings.length > 0
      ? undefined
      : document?.text
  }
  // A document would stay in memory, and most such files are no text.
  try {
    if (statSync(realPathOf(project.root, path)).size > limits.fileBytes) return ''
    const bytes = project.bytes(path)
    const isBinary = decode(bytes.subarray(0, 4096)).text.includes('\0')
    return isBinary ? '' : decode(bytes, project.settings.encoding).text
  } catch {
    return undefined
  }
}

const surroundings: Record<string, string> = {
  yaml: ', in the front matter',
  heading: ', in a heading',
  code: ', in code',
  inlineCode: ', in code',
  html: ', in raw HTML',
  link: ', in a link',
  linkReference: ', in a link',
  definition: ', in a link',
}

function surroundingsOf(page: Page, place: Stretch): string {
  if (page.comments.some((each) => overlaps(each, place))) return ', in a comment'
  let found: string | undefined
  walk(page.tree, (node) => {
    const { type, position } = node
    if (node.type === 'link' && isCitation(node)) return false
    const { offset: start = 0 } = position?.start ?? {}
    const isAround = overlaps({ start, end: position?.end.offset ?? 0 }, place)
    if (isAround) found ??= surroundings[type]
    // A lean tree keeps no place for a cell.
    return isAround || !position || type === 'root'
  })
  return found ?? ''
}

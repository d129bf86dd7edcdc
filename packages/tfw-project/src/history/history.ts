// What the resolver may ask of the past.
import { weakMemoize } from '../files/cache.ts'
import { decode } from '../files/decode.ts'
import { groupBy } from '../files/order.ts'
import { isMarkdown, joinPath, nameOf } from '../files/paths.ts'
import { type Document, loadDocument } from '../markdown/document.ts'
import type { Finding } from '../messages/finding.ts'

import { memoize } from '../project/memoize.ts'
import type { Project } from '../project/project.ts'
import { type Commit, headOf, NoHistory, readCommits } from './git.ts'
import { hiddenTextIn, holdsProse } from './hidden-text.ts'
import { type IsPublished, type Publicity, publicityIn } from './publicity.ts'
import { type Version, versionsIn } from './versions.ts'

export type { Commit, Version }

export interface History {
  /** The commit that wrote this line of a page; nothing while it is not committed. */
  writtenIn(source: string, line: string): Commit | undefined
  /** The committed version of one of today's files. */
  latestOf(source: string): Version | undefined
  /** Of the file that ends in `last`, what stood there once a commit was made. */
  versionAt(last: Version, commit: Commit | undefined): Version | undefined
  /** That version and all before it, each with the one that came next. */
  lineageOf(last: Version): ReadonlyMap<Version, Version | undefined>
  /** The files whose paths ended in `name` then: each one's last version, or its deletion. */
  filesAt(commit: Commit | undefined, name: string): Version[]
  textOf(version: Version): string
  documentOf(version: Version): Document
  /** Whether the rules of its own time, and today's, would both publish a version. */
  publicityOf(version: Version, isPublished: IsPublished): Publicity
  /** Whether text that `dropped` no longer had went into a comment or a private file. */
  isHidden(text: string, dropped: Version, isPublished: IsPublished): boolean
}

/** The generated pages, by output path. */
export const historyPages = { removed: 'tfw-removed.md', changes: 'tfw-changes.md' } as const

/** Lining a table up again doesn't rewrite its rows. */
const tidy = (line: string): string => line.replace(/\s+/g, '')

const head = memoize(
  (project: Project): { id: string } | { fault: string } | undefined => {
    if (!project.history) return undefined
    if (!project.wholeCheckout) return { fault: 'The project is in no git repository' }
    return attempt(() => ({ id: headOf(project.root) }))
  },
  { byValue: true },
)

const opened = memoize((project: Project): { history: History } | { fault: string } | undefined => {
  const known = head(project)
  return known && 'id' in known ? attempt(() => ({ history: open(project, known.id) })) : known
})

function attempt<T>(work: () => T): T | { fault: string } {
  try {
    return work()
  } catch (error) {
    if (error instanceof NoHistory) return { fault: error.message }
    throw error
  }
}

/** Nothing unless the project asks for it, and git can give all of it. */
export function historyOf(project: Project): History | undefined {
  const known = project.history ? opened(project) : undefined
  return known && 'history' in known ? known.history : undefined
}

/** One note on why some or all citations are read as of today. */
export function historyFindings(project: Project, sources: Iterable<string>): Finding[] {
  const known = opened(project)
  if (!known) return []
  if ('fault' in known) {
    const reason = `${known.fault}. So citations are read as of today, with no history.`
    return [{ ruleId: 'no-history', file: '.', reason }]
  }
  const edited = [...sources].filter((source) => {
    const latest = known.history.latestOf(source)
    const now = project.document(source)?.text ?? ''
    const then = latest && known.history.textOf(latest)
    return now !== then && tidy(now) !== tidy(then ?? '')
  })
  const others = edited.length > 1 ? ` and ${edited.length - 1} more` : ''
  const reason = `Lines that are not committed, in \`${edited[0]}\`${others}, are read as of today.`
  return edited.length > 0 ? [{ ruleId: 'no-history', file: '.', reason }] : []
}

/** Pages, rules, and the files that text may be put away in. */
const isKept = new RegExp(`\\.(?:ya?ml|gitignore)$|${holdsProse.source}`, 'i')

function open(project: Project, id: string): History {
  const { root, parser, settings } = project
  const commits = readCommits(root, id, isKept, project.checkout?.folder ?? '')
  const versions = versionsIn(root, commits)
  const { byPath, at, existing, parentsOf, lineageOf, bytesOf } = versions
  const paths = [...byPath.keys()]
  const byName = groupBy(paths.filter(isMarkdown), (path) => nameOf(path))

  const documentOf = weakMemoize((version: Version) => {
    const content = { kind: 'bytes', bytes: bytesOf(version) } as const
    return loadDocument(version.path, content, parser, settings.encoding) as Document
  })
  const textOf = weakMemoize((version: Version) => decode(bytesOf(version), settings.encoding).text)
  const tidyLinesOf = weakMemoize(
    (version: Version) => new Set(textOf(version).split('\n').map(tidy)),
  )
  /** In the bytes first, as few versions then have to be decoded. */
  function hasLine(version: Version, line: string, between: Buffer): boolean {
    return bytesOf(version).includes(between) || tidyLinesOf(version).has(tidy(line))
  }
  const birthsIn = weakMemoize((_: Version) => new Map<string, Commit | undefined>())
  const namesOf = weakMemoize((last: Version) => [
    ...new Set(Array.from(lineageOf(last).keys(), ({ path }) => path)),
  ])

  /** For each version, the one that its file ends in. A file that lives on comes before a deletion. */
  let ends: Map<Version, Version> | undefined
  function endOf(version: Version): Version | undefined {
    ends ??= new Map(
      paths
        .flatMap((path) => at(commits[0], path) ?? [])
        .sort(
          (left, right) =>
            Number(!!left.blob) - Number(!!right.blob) || left.commit.order - right.commit.order,
        )
        .flatMap((last) => Array.from(lineageOf(last).keys(), (each) => [each, last] as const)),
    )
    return ends.get(version)
  }

  const nextOf = (version: Version) => lineageOf(endOf(version) ?? version).get(version)
  const publicityOf = publicityIn(project, versions, nextOf)

  return {
    writtenIn(source, line) {
      const latest = existing(commits[0], source)
      const births = latest && birthsIn(latest)
      if (!births || births.has(line)) return births?.get(line)
      const between = Buffer.from(`\n${line}\n`)
      const has = (version: Version): boolean => hasLine(version, line, between)
      let first: Version | undefined
      for (let next = has(latest) ? latest : undefined; next; next = parentsOf(next).find(has))
        first = next
      births.set(line, first?.commit)
      return first?.commit
    },
    latestOf: (source) => existing(commits[0], source),
    versionAt: (last, commit) =>
      namesOf(last)
        .flatMap((path) => existing(commit, path) ?? [])
        .find((each) => lineageOf(last).has(each)),
    lineageOf,
    filesAt(commit, name) {
      const fitting = (byName.get(nameOf(name)) ?? []).filter((path) =>
        `/${path}`.endsWith(`/${joinPath(name)}`),
      )
      return fitting
        .flatMap((path) => existing(commit, path) ?? [])
        .flatMap((each) => endOf(each) ?? [])
    },
    textOf,
    documentOf,
    publicityOf,
    isHidden: hiddenTextIn(project, { byPath, existing, textOf, nextOf, publicityOf }),
  }
}

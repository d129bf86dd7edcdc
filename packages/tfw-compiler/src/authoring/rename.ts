// Renaming an id. The edits are tried on the whole project before they are offered.
import { familyOfId, idPattern } from 'remark-tfw-refs/ids'
import { tasksOf } from 'tfw-project'
import { groupBy, uniqueBy } from 'tfw-project/data'
import { taskKey } from 'tfw-project/tfw'
import type { Compiler } from '../compiler.ts'
import type { Citation, Target } from '../graph.ts'
import { type Definition, type Page, projectOf } from '../page.ts'
import { resolverFor } from '../resolve-text.ts'
import { type Address, addressesIn, redirectsIn } from './addresses.ts'
import { includedIn, sameFileIn } from './copies.ts'
import { type Edit, edited, type FileEdits, lineIn, type Span } from './edit.ts'
import { destinationOf, harmTo } from './harm.ts'
import { homesOf, idOn, leadsTo, placeOfHome, takenAt } from './homes.ts'
import { addressEdits, citationEdit, definitionEdit, shortMemberEdit } from './id-edits.ts'
import { citationsOf, sourcesOf } from './references.ts'
import { remainsOf } from './remains.ts'

interface Refusal {
  readonly kind: 'refused'
  readonly reason: string
}

export type Rename =
  | {
      readonly kind: 'edits'
      /** Each with its edits in order. The defining page comes first. */
      readonly files: readonly FileEdits[]
      /** What the author should still look at. */
      readonly notes: readonly string[]
      /** Each `file:line` where the id stays and seems to mean something else. A note names the first few. */
      readonly namesakes: readonly string[]
    }
  | Refusal

type Renamable = { readonly kind: 'id'; readonly id: string; readonly span: Span }

const refuse = (reason: string): Refusal => ({ kind: 'refused', reason })
const wholeId = new RegExp(`^${idPattern}$`)

/** The id that a target's line defines and where it is written, or why it can't be renamed. */
export function renamableAt(compiler: Compiler, { source, line }: Target): Renamable | Refusal {
  const page = compiler.page(source)
  const defined = page?.definitions.find((each) => each.line === line)
  if (!page || !defined)
    return refuse('Only an id such as `D24` can be renamed, and not a task, a page or a section.')
  const project = projectOf(page)
  if (tasksOf(project).byKey.has(taskKey(defined.id)) || isOnBoard(compiler, page, defined))
    return refuse(`\`${defined.id}\` is a task, which is named by its folder.`)
  const span = !defined.isNumbered && definitionEdit(page, defined.line, defined.id, '')
  return span
    ? { kind: 'id', id: defined.id, span }
    : refuse(`${source}:${line} is known by its place in a list, so it has no id to rename.`)
}

function isOnBoard({ project }: Compiler, page: Page, { id }: Definition): boolean {
  return resolverFor(project, page)(id)[0]?.rule === 'task-board'
}

/** The edits that give a definition, and all that cites it, a new id. Nothing is written. */
export function planRename(compiler: Compiler, target: Target, next: string): Rename {
  const old = renamableAt(compiler, target)
  if (old.kind === 'refused') return old
  const { id } = old
  if (!wholeId.test(next))
    return refuse(
      `\`${next}\` is not an id. Write capitals and a number, as in \`D24\` or \`TD-59\`.`,
    )
  if (next === id) return refuse('That is its id already.')

  const sameFile = sameFileIn(compiler)
  const published = sourcesOf(compiler).flatMap((source) => compiler.page(source) ?? [])
  const given = { page: compiler.page(target.source) as Page, line: old.span.line }
  const homes = homesOf(compiler, given, id, published, sameFile)
  const meant = new Set(homes.map(placeOfHome))
  if (!meant.has(leadsTo(given, id)))
    return refuse(
      `${placeOfHome(given)} only repeats \`${id}\`, which is defined at ${leadsTo(given, id)}. Rename it there.`,
    )
  const taken = homes.map((home) => takenAt(compiler, home, homes, next)).find(Boolean)
  if (taken) return refuse(`\`${next}\` is taken, at ${taken}. Choose a free id.`)
  const own = merged(
    homes.map(({ page, line }) => ({
      page,
      edits: [definitionEdit(page, line, idOn(page, line, id) ?? id, next) ?? []].flat(),
    })),
  )
  const renamed = trying(compiler, own, () => homes.map(({ page }) => now(compiler, page)))
  const lost = homes.find(({ line }, at) => idOn(renamed[at] as Page, line, next) !== next)
  if (lost) {
    const advice =
      familyOfId(next) === familyOfId(id)
        ? 'Choose a number that follows on from the others on that page.'
        : "Keep the id's family."
    return refuse(`${placeOfHome(lost)} would not define \`${next}\`. ${advice}`)
  }
  const anchors = new Map(
    homes.flatMap(({ page, line }, at) => {
      const fresh = anchorsOn(renamed[at] as Page, line)
      return anchorsOn(page, line).map((was, each) => [`${page.output}#${was}`, fresh[each] ?? was])
    }),
  )
  const follow = (page: Page, addresses: readonly Address[]): Edit[] =>
    addresses.flatMap((address) => {
      const anchor = anchors.get(`${address.output}#${address.anchor}`)
      return anchor ? addressEdits(page, address, anchor, id, next) : []
    })

  const included = published.flatMap((page) => includedIn(compiler, page))
  const pages = uniqueBy([...homes.map(({ page }) => page), ...published, ...included], sourceOf)
  // Targets' lines are looked up in the project as it is, so they are taken before the edits.
  const before = new Map(pages.map((page) => [page, citationsOf(page)]))

  const wanted = pages.map((page) => ({
    page,
    edits: [
      ...citationEdits(page, before.get(page) ?? [], meant, id, next),
      ...(page.text.includes('#') ? follow(page, addressesIn(page)) : []),
    ],
  }))
  const inPages = merged(
    merged([...own, ...wanted]).flatMap(({ page, edits }) =>
      sameFile(page).map((each) => ({ page: each, edits })),
    ),
  )
  const editsOf = new Map(inPages.map(({ page, edits }) => [page.source, edits]))
  const harmed = trying(compiler, inPages, () =>
    pages.map((page) => {
      const [after, edits = []] = [now(compiler, page), editsOf.get(page.source)]
      return {
        page,
        harm: after === page ? [] : harmTo(page, before.get(page) ?? [], edits, after, meant),
      }
    }),
  ).filter(({ harm }) => harm.length > 0)
  if (harmed[0]) {
    const harm = harmed.flatMap((each) => each.harm)
    const rest = harm.length > 3 ? ` There are ${harm.length - 3} more such places.` : ''
    const [one, other] = sameFile(harmed[0].page).map(sourceOf)
    const advice = other
      ? `${one} and ${other} are one file, which is read differently in each place. Name the page in that citation, or make the link a copy.`
      : `First reword that text, so that it names the page and the id that it means${harm.some((each) => each.includes(next)) ? ', or choose another id' : ''}.`
    return refuse(
      `\`${id}\` cannot become \`${next}\`. ${harm.slice(0, 3).join(' ')}${rest} ${advice}`,
    )
  }

  const inSettings = compiler.project.group.members
    .flatMap((member) => redirectsIn(member) ?? [])
    .map(({ page, addresses }) => ({ page, edits: follow(page, addresses) }))
  const files = [...inPages, ...merged(inSettings)]
  return {
    kind: 'edits',
    // An editor would make a file's edits once for each of its names.
    files: uniqueBy(files, ({ page }) => sameFile(page).map(sourceOf).sort()[0] ?? ''),
    ...remainsOf(compiler, { id, next, homes, pages, files }),
  }
}

const sourceOf = ({ source }: Page): string => source ?? ''
const now = (compiler: Compiler, page: Page): Page => compiler.page(sourceOf(page)) as Page

function anchorsOn({ definitions, headings }: Page, line: number): string[] {
  return [...definitions, ...headings].flatMap((each) => (each.line === line ? each.anchor : []))
}

function citationEdits(
  page: Page,
  citations: readonly Citation[],
  meant: ReadonlySet<string>,
  id: string,
  next: string,
): Edit[] {
  return citations.flatMap((citation, at) => {
    const edit = meant.has(destinationOf(citation)) && citationEdit(page, citation, id, next)
    const following = citations[at + 1]
    return edit
      ? [edit, (following && shortMemberEdit(page, following, id, edit)) ?? []].flat()
      : []
  })
}

/** Each page once, with its edits in order, and none that changes nothing. */
function merged(files: readonly FileEdits[]): FileEdits[] {
  return [...groupBy(files, ({ page }) => sourceOf(page)).values()].flatMap((same) => {
    const { page } = same[0] as FileEdits
    const all = same
      .flatMap(({ edits }) => edits)
      .filter(
        ({ line, column, endColumn, text }) =>
          lineIn(page, line).slice(column - 1, endColumn - 1) !== text,
      )
      .sort((left, right) => left.line - right.line || left.column - right.column)
    const edits = uniqueBy(all, ({ line, column }) => `${line} ${column}`)
    return edits.length > 0 ? { page, edits } : []
  })
}

function trying<T>(compiler: Compiler, files: readonly FileEdits[], look: () => T): T {
  const kept = files.map(({ page, edits }) => compiler.edit(sourceOf(page), edited(page, edits)))
  try {
    return look()
  } finally {
    for (const [at, { page }] of files.entries()) compiler.edit(sourceOf(page), kept[at])
  }
}

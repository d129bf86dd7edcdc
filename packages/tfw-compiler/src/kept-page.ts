// A page that holds only what every command needs. The rest comes from the cache when it is asked
// for, or else from compiling the page again.
import type { Document } from 'tfw-project'
import type { Member } from 'tfw-project/site'
import { VFileMessage } from 'vfile-message'
import { compilePage, spotsIn } from './compile-page.ts'
import { lazy } from './lazy.ts'
import { owner, type Page, stamp, storedFor } from './page.ts'

/** The most that a command is likely to ask of a page. What it doesn't need is not made at first. */
export type Needs = 'findings' | 'citations' | 'trees'

export interface Making {
  /** The whole page. */
  compile(): Page
  /** Tells apart the ways in which `compile` may trim a tree. */
  readonly form: string
  readonly needs: Needs
  /** Keeps a tree until it is asked for. */
  hold<T extends object>(value: T, length: number): () => T
  /** The page that this cell had before. It stays the same object where nothing in it has changed. */
  readonly last: Page | undefined
}

function headOf(page: Page) {
  const { source, url, title, frontMatter, translation, comments, attachments, snippets, tally } =
    page
  const messages = page.messages.map((message) => ({ ...message }))
  return {
    source,
    url,
    title,
    frontMatter,
    translation,
    comments,
    attachments,
    snippets,
    tally,
    messages,
  }
}

const wholeOf = ({ tree, edits, headings }: Page) => ({ tree, edits, headings })

export function keptPage(
  member: Member,
  document: Document,
  output: string,
  { compile, form, needs, hold, last }: Making,
): Page {
  const { project } = member
  const { path } = document
  const first = (): Page =>
    needs === 'trees' ? compile() : compilePage(member, document, output, true)
  let fresh: Page | undefined
  const makeHead = () => {
    fresh = first()
    return headOf(fresh)
  }
  const stored = project.cache?.stored({
    kind: 'page',
    key: path,
    given: output,
    compute: makeHead,
    own: document,
  })
  if (stored?.stamp && stored.stamp === last?.[stamp]) return last
  const { messages, ...head } = stored ? stored.value() : makeHead()
  // A tree that has to be made a second time is worth storing. Most are never asked for again.
  const built = lazy(() => {
    const { tree, edits, headings } =
      fresh ?? storedFor(page, 'tree', () => wholeOf(compile()), { key: `${form} ${output}` })
    const { length } = document.text
    return { tree: hold(tree, length), edits: hold(edits, length / 8), headings }
  })
  const headings = lazy(() => storedFor(page, 'headings', () => built().headings))
  const found = lazy(() =>
    storedFor(page, 'citations', () => {
      const { citations, skipped } = fresh ?? (needs === 'trees' ? again() : first())
      return { citations, skipped }
    }),
  )
  /** A page that `check` stored. Its tree will be wanted too, so one run of the stages gives both. */
  function again(): Page {
    const whole = compile()
    fresh = whole
    built()
    fresh = undefined
    return whole
  }
  const spots = lazy(() => spotsIn(project, document))
  const page: Page = {
    ...head,
    output,
    path,
    text: document.text,
    messages:
      fresh?.messages ?? messages.map((each) => Object.assign(new VFileMessage(each.reason), each)),
    get tree() {
      return built().tree()
    },
    get edits() {
      return built().edits()
    },
    get headings() {
      return headings()
    },
    get definitions() {
      return spots().definitions
    },
    get spots() {
      return spots().spots
    },
    get citations() {
      return found().citations
    },
    get skipped() {
      return found().skipped
    },
    [owner]: project,
    [stamp]: stored?.stamp,
  }
  if (fresh && needs === 'trees') built()
  if (fresh && needs !== 'findings') found()
  fresh = undefined
  return page
}

// A page that holds only what every command needs. The rest comes from the cache when it is asked
// for, or else from compiling the page again.
import type { Document } from 'tfw-project'
import type { Member } from 'tfw-project/internal/project'
import { VFileMessage } from 'vfile-message'
import { compilePage, spotsIn } from './compile-page.ts'
import { lazy } from './lazy.ts'
import { owner, type Page, stamp, storedFor } from './page.ts'

export interface Making {
  /** The whole page. */
  compile(): Page
  /** Whether its tree is likely to be asked for. If not, the stages only look for faults. */
  readonly needsTree: boolean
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

export function keptPage(
  member: Member,
  document: Document,
  output: string,
  { compile, needsTree, last }: Making,
): Page {
  const { project } = member
  const { path } = document
  let whole: Page | undefined
  let fresh: Page | undefined
  const makeHead = () => {
    fresh = needsTree ? compile() : compilePage(member, document, output, true)
    if (needsTree) whole = fresh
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
  const compiled = lazy(() => whole ?? compile())
  const part = <T>(kind: string, read: (page: Page) => T): (() => T) =>
    lazy(() => storedFor(page, kind, () => read(fresh ?? compiled())))
  const found = part('citations', ({ citations, skipped }) => ({ citations, skipped }))
  const headings = part('headings', () => compiled().headings)
  const spots = lazy(() => spotsIn(project, document))
  const page: Page = {
    ...head,
    output,
    path,
    text: document.text,
    messages:
      fresh?.messages ?? messages.map((each) => Object.assign(new VFileMessage(each.reason), each)),
    get tree() {
      return compiled().tree
    },
    get edits() {
      return compiled().edits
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
  if (fresh) found()
  fresh = undefined
  return page
}

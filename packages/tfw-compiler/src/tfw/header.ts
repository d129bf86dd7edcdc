// What an artifact says of itself at its top.
import type { Nodes } from 'mdast'
import { oneLine, textOf } from 'tfw-project/markdown'
import { folderOf, nameOf } from 'tfw-project/paths'
import { readableTime, tfwPath } from 'tfw-project/tfw'
import { hasWord, words } from 'tfw-project/words'
import type { Page } from '../page.ts'
import { nodesUnder } from './blocks.ts'
import type { Written } from './quote.ts'

const fieldOf = (kind: 'dateField' | 'verdictHeading'): RegExp =>
  new RegExp(String.raw`(?:^|[·|] *)${words(kind)} *:\s*(.+)`, 'imu')
const fields = { date: fieldOf('dateField'), verdict: fieldOf('verdictHeading') }
const verdictHeading = hasWord('verdictHeading')

/** The lines before the first section. */
function headOf({ tree: { children } }: Page): string {
  const end = children.findIndex((node) => node.type === 'heading' && node.depth > 1)
  const linesOf = (node: Nodes): string[] => {
    if (node.type === 'paragraph')
      return [node.children.map((each) => (each.type === 'break' ? '\n' : textOf(each))).join('')]
    if (node.type === 'tableRow') return [node.children.map((cell) => textOf(cell)).join(': ')]
    return 'children' in node ? node.children.flatMap(linesOf) : []
  }
  return children
    .slice(0, end < 0 ? 4 : end)
    .flatMap(linesOf)
    .join('\n')
}

export function dateOf(page: Page): string | undefined {
  const written = String(page.frontMatter.date ?? fields.date.exec(headOf(page))?.[1])
  return readableTime(written)?.slice(0, 10) ?? /^\d\d\.\d\d\.\d{4}/.exec(written)?.[0]
}

/** Its field, else the words that its section opens with. */
export function verdictOf(page: Page): string | undefined {
  const { verdict } = page.frontMatter
  const section = nodesUnder(page, (text) => verdictHeading.test(text))
  const [first] = section?.body ?? []
  const written =
    (typeof verdict === 'string' ? verdict : fields.verdict.exec(headOf(page))?.[1]) ??
    (section && /:\s*(\S.*)/.exec(textOf(section.heading))?.[1]) ??
    (first?.type === 'paragraph' || first?.type === 'heading' ? textOf(first) : undefined)
  const start = oneLine(written?.split(/\n|[.!](?:\s|$)| [—–(]/)[0] ?? '')
  return start && start.length <= 60 ? start : undefined
}

/** A key of the front matter, where it holds a text. */
export function textAt({ frontMatter }: Page, key: string): string | undefined {
  const value = frontMatter[key]
  return typeof value === 'string' ? oneLine(value) || undefined : undefined
}

/** The keys of a `status.md` that say who has the work, and since when. */
export const stateKeys = ['owner', 'created', 'updated'] as const

export function stateAt(page: Page, key: (typeof stateKeys)[number]): string | undefined {
  return key === 'owner' ? textAt(page, key) : readableTime(page.frontMatter[key])
}

export const isStatus = ({ output }: Written): boolean =>
  nameOf(output).toLowerCase() === tfwPath.status

/** The `status.md` of a task's or a phase's folder. */
export const statusIn = (pages: readonly Written[], folder: string): Page | undefined =>
  pages.find((each) => isStatus(each) && folderOf(each.output) === folder)?.page

/** Of a journal's entry: `RF → DONE`. */
export function moveOf(page: Page): string {
  const [from, to] = [textAt(page, 'from'), textAt(page, 'to')]
  return from || to ? `${from ?? '…'} → ${to ?? '…'}` : ''
}

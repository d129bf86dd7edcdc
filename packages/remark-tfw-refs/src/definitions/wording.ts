// What a page's own words say of the names that it uses. It tells namesakes apart.
import type { Document } from 'tfw-project'
import { groupBy } from 'tfw-project/data'
import { textReader } from 'tfw-project/markdown'
import { nameOf } from 'tfw-project/paths'
import { plainHyphens } from 'tfw-project/tfw'
import { words } from 'tfw-project/words'

const searchIn = textReader(
  'holds',
  ({ text }) =>
    (word: string) =>
      text.includes(word),
)

export const holds = (document: Document, word: string): boolean => searchIn(document)(word)

// The pattern starts at a rare character and looks back, which is several times quicker.
const pathsByName = textReader('paths by name', ({ text }) => {
  const paths = [...text.matchAll(/\.md\b(?<=[\s`(["']([\w.\\/-]{1,200}[\\/][\w-]{1,80})\.md)/g)]
  const written = paths.map(([, path = '']) => `${path.replaceAll('\\', '/')}.md`)
  return groupBy([...new Set(written)], nameOf)
})

/** The paths under which a page names a file. */
export function pathsIn(document: Document, name: string): readonly string[] {
  return pathsByName(document).get(name) ?? []
}

const fillers = new RegExp(`^${words('stopWords')}$`)

export function keywordsOf(text: string): string[] {
  const stems = plainHyphens(text)
    .toLowerCase()
    .match(/(?<!\p{L})\p{L}{3,5}/gu)
  return stems?.filter((stem) => !fillers.test(stem)) ?? []
}

/** Whether two texts share a word. With too few words in one alphabet there is no telling. */
export function sharesWord(description: string, text: string): boolean | undefined {
  const stems = keywordsOf(text)
  const comparable = keywordsOf(description).filter((stem) =>
    stems.some((each) => each < '\u0370' === stem < '\u0370'),
  )
  if (comparable.some((stem) => stems.includes(stem))) return true
  return comparable.length < 2 ? undefined : false
}

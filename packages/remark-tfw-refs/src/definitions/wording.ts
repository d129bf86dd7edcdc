// What a page's own words say of the names that it uses. It tells namesakes apart.
import type { Document } from 'tfw-project'
import {
  artifactTypes,
  groupBy,
  nameOf,
  plainHyphens,
  weakMemoize,
  words,
} from 'tfw-project/internal'
import { idKey } from '../id.ts'
import { symbolsOf } from './symbols.ts'

// These patterns start at a rare character and look back, which is several times quicker.
const titled = /\((?<=(?<![\w-])([A-Z]{1,3}-?\d{1,4})\*{0,2} \()(\p{Lu}[^()\n]{2,80})\)/gu

const titlesIn = weakMemoize(({ text }: Document) =>
  groupBy([...text.matchAll(titled)], ([, id = '']) => idKey(id)),
)

/** How a page describes an id: `D7 (Short Name)`, or an item `- D7: …`. */
export function descriptionsIn(document: Document, id: string): string[] {
  const titles = titlesIn(document).get(idKey(id)) ?? []
  const item = symbolsOf(document).descriptions.get(idKey(id))
  return [...titles.map(([, , title = '']) => title), ...(item ? [item] : [])]
}

const pathsByName = weakMemoize(({ text }: Document) => {
  const paths = [...text.matchAll(/\.md\b(?<=[\s`(["']([\w.\\/-]{1,200}[\\/][\w-]{1,80})\.md)/g)]
  const written = paths.map(([, path = '']) => `${path.replaceAll('\\', '/')}.md`)
  return groupBy([...new Set(written)], nameOf)
})

/** The paths under which a page names a file. */
export function pathsIn(document: Document, name: string): readonly string[] {
  return pathsByName(document).get(name) ?? []
}

const beforeType = new RegExp(
  String.raw`(?<![\w-])[A-Z]{2,10}-\d{1,6}(?= (?:${artifactTypes.join('|')})\d?\b)`,
  'g',
)

/** The ids that a page writes as tasks, before an artifact's type: `VLM-3 RES`. */
export const tasksNamedIn = weakMemoize(({ text }: Document): readonly string[] => [
  ...new Set(text.match(beforeType)),
])

const fillers = new RegExp(`^${words('stopWords')}$`)

function keywordsOf(text: string): string[] {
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

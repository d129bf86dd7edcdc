import { buildIndex, createSearch, rangesOf } from 'tfw-search'
import { expect, test } from 'vitest'

const page = (url, text, { heading = '', ids = [], boost = 1 } = {}) => ({
  entries: [[url, 'Page', heading, text]],
  ids,
  boost,
})
async function found(query, ...pages) {
  const files = buildIndex(pages)
  const search = createSearch(async (name) => JSON.parse(Buffer.from(files.get(name))))
  return (await search(query)).hits.map(({ url }) => url)
}

test.each([
  ['caches', 'caching'],
  ['happiness', 'happily'],
  ['relational', 'relations'],
  ['решениями', 'решение'],
  ['проверяют', 'проверяет'],
])('%s finds %s', async (query, text) => {
  expect(await found(query, page('a', 'other'), page('b', text))).toEqual(['b'])
})

test('a heading beats the text, the typed form beats another, and a boost beats both', async () => {
  const pages = [page('form', 'tides'), page('text', 'tide'), page('head', '', { heading: 'tide' })]
  expect(await found('tide', ...pages)).toEqual(['head', 'text', 'form'])
  expect((await found('tide', ...pages, page('up', 'tides', { boost: 9 })))[0]).toBe('up')
})

test('having each word often beats having one very often', async () => {
  const one = page('one', `${'salt '.repeat(30)}wind`)
  expect(await found('salt wind', one, page('both', 'salt wind '.repeat(8)))).toEqual([
    'both',
    'one',
  ])
})

test('the definition of an id comes first', async () => {
  const defining = page('b', 'R-7', { ids: [['R-7', 0, 1]] })
  expect(await found('r-7', page('a', 'R-7 R-7 R-7'), defining)).toEqual(['b', 'a'])
})

test('matches are marked as whole words', () => {
  expect(rangesOf('No Caching', ['cach'])).toEqual([[3, 10]])
})

import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { createSearch } from 'tfw-site/search'
import { expect, test } from 'vitest'
import { table, tfw } from '#testing'

const site = await createSite(
  await compile(
    tfw({
      'TECH_DEBT.md': table('TD-5', 'TD-590', 'TD-59'),
      'tasks/APP-59/HL.md': '# TD-59, TD-59 and TD-59\n\nAll about TD-59.',
      'knowledge/mixed.md':
        '# Notes\n\n## Cache\n\nНаши решения about caching: отчёт готов.\n\n## Other\n\nSee 设计决策记录 at the café.',
      'knowledge/low.md': 'A lighthouse, a lighthouse.',
      'knowledge/high.md': '---\nsearch: {boost: 5}\n---\nA lighthouse.',
      'knowledge/out.md': '---\nsearch: {exclude: true}\n---\nzebra',
      'knowledge/part.md':
        '## A { data-search-exclude }\n\nzebra\n\n### Inner\n\nzebra\n\n## B\n\nzebra\n{ data-search-exclude }\n\nwalrus',
    }),
  ),
)
const search = createSearch(async (name) =>
  JSON.parse(Buffer.from(await site.read(`_tfw/search/${name}`))),
)
const urls = async (query) => (await search(query)).hits.map(({ url }) => url)

test.each([
  ['td-59', 'reference/tech-debt/#td-59'],
  ['TD 5', 'reference/tech-debt/#td-5'],
  ['app-59', 'tasks/APP-59/'],
  ['отчет', 'knowledge/mixed/#cache'],
  ['решений', 'knowledge/mixed/#cache'],
  ['决策', 'knowledge/mixed/#other'],
  ['录', 'knowledge/mixed/#other'],
  ['cafe', 'knowledge/mixed/#other'],
  ['lighthouse', 'knowledge/high/'],
  ['walrus', 'knowledge/part/#b'],
  ['awlrus', 'knowledge/part/#b'],
])('%s finds %s first', async (query, url) => {
  expect((await urls(query))[0]).toBe(url)
})

test.each(['zebra', 'walrus lighthouse', '', '<>("'])('%j finds nothing', async (query) => {
  expect(await urls(query)).toEqual([])
})

test('a hit never drops out while its words are typed', async () => {
  const query = 'решения about caching'
  for (let length = 1; length <= query.length; length++)
    expect(await urls(query.slice(0, length))).toContain('knowledge/mixed/#cache')
})

test('excerpts, corrections and completions', async () => {
  const { hits, correction } = await search('отчет cachnig')
  expect(hits[0].ranges.map((range) => hits[0].excerpt.slice(...range))).toEqual([
    'caching',
    'отчёт',
  ])
  expect(correction).toBe('отчет caching')
  expect((await search('a ligh')).completion).toBe('a lighthouse')
})

import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { createSearch } from 'tfw-site/search'
import { describe, expect, test } from 'vitest'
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

test.each(['zebra', '"walrus lighthouse"', '', '<>("'])('%j finds nothing', async (query) => {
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

describe('search that knows the project', async () => {
  const busy = 'Conventions, conventions and more conventions. A buoy, a buoy, буй, буй.'
  const own = await createSite(
    await compile(
      tfw({
        '.tfw/glossary.md': '# Glossary\n\n### Buoy\n\nA float.\n\n### Буй\n\nПоплавок.\n',
        'tasks/APP-18__tides/RF__APP-18__tides.md': `# RF\n\n${busy}\n\n## 5. Checks\n\nGauges.\n\n## 6. Notes\n\nGauges too.`,
        'tasks/APP-18__tides/research/gather.md': '# Gather\n\nSandbanks shift.',
        'tasks/APP-19__ebb/HL.md': '# HL — APP-19: Ebb\n\n## Goal\n\nGauges and sandbanks.',
        'knowledge/tide_tables.md': '---\ntags: [almanac]\n---\n# When the water turns\n\nGauges.',
        'knowledge/birds.md': '# Birds\n\nWe count at dawn. Patching nets, patched sails.',
        'knowledge/nets.md': '# Nets\n\nA patch, и пять лодок.',
        'knowledge/code.md': '# Code\n\nCall `retryFailedUpload` in C, or in c.',
        'knowledge/plus.md': '# Native\n\nWritten in C++.',
        'knowledge/sharp.md': '# Managed\n\nWritten in C#.',
      }),
    ),
  )
  const load = async (name) => JSON.parse(Buffer.from(await own.read(`_tfw/search/${name}`)))
  const ask = createSearch(load)
  const found = async (...query) => (await ask(...query)).hits.map(({ url }) => url)
  const result = 'tasks/APP-18__tides/RF__APP-18__tides/'

  test.each([
    ['what is a buoy', 'reference/glossary/#buoy'],
    ['что такое буй?', `reference/glossary/#${encodeURI('буй')}`],
    ['conventions', 'reference/conventions/'],
    ['tide_tables.md', 'knowledge/tide_tables/'],
    ['knowledge/tide_tables.md', 'knowledge/tide_tables/'],
    ['almanac', 'knowledge/tide_tables/'],
    ['gauges', 'knowledge/tide_tables/'],
    ['RF APP-18 §6', `${result}#6-notes`],
    ['"count at dawn"', 'knowledge/birds/'],
    ['лодка', 'knowledge/nets/'],
    ['upload', 'knowledge/code/'],
    ['C++', 'knowledge/plus/'],
    ['C#', 'knowledge/sharp/'],
  ])('%s finds %s first', async (query, url) => {
    expect((await found(query))[0]).toBe(url)
  })

  test('a phrase is its words in their order', async () => {
    expect(await found('"dawn at count"')).toEqual([])
  })

  test('a typo finds what its word does', async () => {
    expect(await found('patching ')).toHaveLength(2)
    expect(await found('pathcing ')).toEqual(await found('patching '))
  })

  test('where no entry has every word, those with most of them are given as partial', async () => {
    const { hits, isPartial } = await ask('count dawn sandbanks')
    expect([hits.map(({ url }) => url), isPartial]).toEqual([['knowledge/birds/'], true])
  })

  test('hits name their task, and can be narrowed', async () => {
    const { groups, kinds } = await ask('gauges')
    expect(Object.fromEntries(groups)).toMatchObject({ 'APP-18': 2 })
    expect(kinds.map(([kind]) => kind).sort()).toEqual(['HL', 'RF', 'knowledge', 'task'])
    expect(await found('gauges', 12, { kind: 'knowledge' })).toEqual(['knowledge/tide_tables/'])
    expect(await found('gauges', 12, { group: 'APP-18', perPage: 1 })).toHaveLength(1)
    expect((await ask('shift')).hits[0]).toMatchObject({ group: 'APP-18', kind: 'notes' })
  })

  test('an index with no table of pages is still read', async () => {
    const old = createSearch(async (name) => {
      if (name === 'pages.json') throw new Error('Not there')
      return name === 'index.json' ? { ...(await load(name)), hasPages: undefined } : load(name)
    })
    expect((await old('upload')).hits[0].url).toBe('knowledge/code/')
  })
})

// Questions as a reader would type them, each with the address of the page that answers it.
import { join } from 'node:path'
import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { createSearch } from 'tfw-site/search'
import { expect, test } from 'vitest'
import { corpus, hasShared, repository, sharedNote } from '#testing'
import queries from './search-queries.json'

async function missedIn(root, name) {
  const site = await createSite(await compile(root))
  const search = createSearch(async (file) =>
    JSON.parse(Buffer.from(await site.read(`_tfw/search/${file}`))),
  )
  const missed = []
  for (const [query, wanted] of queries[name]) {
    const { hits } = await search(query, 3, { perPage: 1 })
    if (!hits.some(({ url }) => new RegExp(wanted).test(url))) missed.push(query)
  }
  return missed
}

test('questions about the TFW 3 example have their page in the top three', async () => {
  const name = 'project-current'
  expect(await missedIn(join(repository, 'examples', name), name)).toEqual([])
})

test.skipIf(!hasShared)(`so have most about a real project${sharedNote}`, async () => {
  const missed = await missedIn(corpus, 'corpus')
  expect(missed.length, missed.join('; ')).toBeLessThanOrEqual(4)
})

import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { awkwardProject, placeholders } from './awkward-project.js'
import { readSite } from './built-site.js'
import { openExample } from './example.js'
import { expectD24, expectTidewatch } from './expectations.js'

const example = openExample('custom')

beforeAll(example.install)
afterAll(example.clean)

test('the script builds the example', async () => {
  await example.run(example.scripts.build)
  expectTidewatch(readSite(join(example.folder, 'site')), 'knowledge-index.html')
})

test('placeholders stay text, and messages are shown', async () => {
  const copy = example.copy('awkward', ['build.js'], awkwardProject)
  expect(await example.run(example.scripts.build, copy.site)).toMatch(/^3:\d+.*APP-77/m)
  const site = readSite(join(copy.site, 'site'))
  expect(site.page('knowledge/text.html').text).toContain(placeholders)
  expectD24(site, 'knowledge-index.html')
})

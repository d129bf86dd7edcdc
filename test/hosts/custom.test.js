import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { awkwardProject, movedDecision, placeholders, smallProject } from './awkward-project.js'
import { readSite } from './built-site.js'
import { openExample, writeFiles } from './example.js'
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

test('in a process that stays up, the index follows the disk', async () => {
  const copy = example.copy('long-lived', [], smallProject)
  writeFiles(copy.site, {
    'twice.js': `import { cpSync } from 'node:fs'
import remarkParse from 'remark-parse'
import remarkPresetTfw from 'remark-preset-tfw'
import { read } from 'to-vfile'
import { unified } from 'unified'
const processor = unified().use(remarkParse).use(remarkPresetTfw)
for (const _ of [1, 2]) {
  const file = await read('../project/README.md')
  await processor.run(processor.parse(file), file)
  console.log(file.data.tfwCitations[0].target.source)
  cpSync('moved', '../project', { recursive: true })
}`,
  })
  writeFiles(join(copy.site, 'moved'), movedDecision)
  expect(await example.run('node twice.js', copy.site)).toBe('KNOWLEDGE.md\nknowledge/firing.md\n')
})

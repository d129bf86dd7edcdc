import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { awkwardProject, currentProject, movedDecision } from './awkward-project.js'
import { readSite } from './built-site.js'
import { openExample, repository, writeFiles } from './example.js'
import { expectD24, expectTidewatch, testAwkwardSite, testFormerAddresses } from './expectations.js'

const example = openExample('mkdocs')
const read = (folder) => readSite(join(folder, 'site'))

const syntax = `!!! note "Mind the heat"

    Gloves are snake_case_safe, and ~~tongs~~ too.

=== "Gas"

    Open the flue.

[A button](#syntax){ .md-button }
`

afterAll(example.clean)

test('the example builds under --strict, with its citations and its menu', async () => {
  await example.run(example.scripts.build)
  const site = read(example.folder)
  expectTidewatch(site, 'knowledge-index/index.html')
  expect(site.page('index.html').menu).toEqual(expect.arrayContaining(['Getting Started', 'Tasks']))
})

const build = example.scripts.build.replace(/\.\.\/\.\.\/(\S+)/, (_, bin) =>
  JSON.stringify(join(repository, bin)),
)

testFormerAddresses(async () => {
  const { site } = example.copy('current', [], currentProject)
  await example.run(build, site)
  return read(site)
})

describe('awkward inputs', () => {
  let copy
  beforeAll(async () => {
    copy = example.copy('awkward', [], {
      ...awkwardProject,
      'knowledge/syntax.md': `# Syntax\n\n${syntax}`,
    })
    await example.run(build, copy.site)
  })

  testAwkwardSite(() => read(copy.site))

  test('MkDocs syntax passes through byte for byte, and renders', () => {
    const text = (path) => readFileSync(join(copy.site, path), 'utf8')
    expect(text('build/docs/knowledge/syntax.md')).toContain(syntax)
    for (const name of ['admonition note', 'tabbed-set', 'class="md-button"'])
      expect(text('site/knowledge/syntax/index.html')).toContain(name)
  })

  test('a citation follows a moved decision', async () => {
    expectD24(read(copy.site), 'knowledge-index/index.html')
    writeFiles(copy.project, movedDecision)
    await example.run(build, copy.site)
    expectD24(read(copy.site), 'knowledge/firing/index.html')
  })
})

import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { awkwardProject, currentProject, movedDecision, smallProject } from './awkward-project.js'
import { readSite } from './built-site.js'
import { openExample, writeFiles } from './example.js'
import {
  expectD24,
  expectTidewatch,
  testAwkwardSite,
  testFailedBuild,
  testFormerAddresses,
} from './expectations.js'
import { expectDiagrams, readingProject, testReading } from './reading.js'

const example = openExample('astro')
const { scripts } = example
const siteFiles = ['astro.config.js', 'src/content.config.js']
const read = (folder) => readSite(join(folder, 'dist'), '/tidewatch/')
const patience = { timeout: 30_000, interval: 250 }

beforeAll(example.install)
afterAll(example.clean)

test('the example builds, with its citations and its sidebar', async () => {
  await example.run(scripts.build)
  const site = read(example.folder)
  expectTidewatch(site, 'knowledge-index/index.html')
  expect(site.page('index.html').menu.filter((label) => label === 'Glossary')).toHaveLength(1)
  expect(site.page('why/index.html').follow('D6').tag).toBe('tr')
  expect(site.page('why/index.html').follow('RF TIDE-1 §3').tag).toBe('h2')
})

testFormerAddresses(async () => {
  const { site } = example.copy('current', siteFiles, currentProject)
  writeFiles(site, { 'src/content/docs/why.md': '---\ntitle: Why\n---\n' })
  await example.run(scripts.build, site)
  return read(site)
})

describe('reading', () => {
  let site
  beforeAll(async () => {
    site = example.copy('reading', [...siteFiles, 'diagrams.config.js'], readingProject).site
    writeFiles(site, { 'src/content/docs/why.md': '---\ntitle: Why\n---\n\nBecause of D24.\n' })
    await example.run(scripts.build, site)
  })

  testReading(() => join(site, 'dist'), { sidebar: 'nav.sidebar', callout: '.starlight-aside' })

  test('Mermaid and maths work with the lines of the manual', async () => {
    await example.run(scripts['build:diagrams'], site)
    await expectDiagrams(join(site, 'dist'))
    expectD24(read(site), 'knowledge-index/index.html', 'why/index.html')
  })
})

describe('awkward inputs, beside the docs of a site that exists', () => {
  let copy
  let output
  beforeAll(async () => {
    copy = example.copy('awkward', ['src/content.config.js'], awkwardProject)
    writeFiles(copy.site, {
      'src/content/docs/index.md': '---\ntitle: Our own page\n---\n\nWe follow D24.\n',
      'astro.config.js': `import starlight from '@astrojs/starlight'
import starlightTfw from 'astro-tfw'
export default { base: '/tidewatch/', integrations: [
  starlight({ title: 'Ours', plugins: [starlightTfw({ root: '../project', citations: true })] }),
] }`,
    })
    output = await example.run(scripts.build, copy.site)
  })

  testAwkwardSite(() => read(copy.site), 'tfw/')

  test('the site keeps its own pages, and warnings name their sources', () => {
    expect(read(copy.site).page('tfw/index.html').menu).toContain('Our own page')
    expect(output).toMatch(/project\/README\.md:3:\d+: .*APP-77/)
    expect(output).toMatch(/project\/knowledge\/text\.md: .*`template`/)
  })

  test('a citation follows a moved decision, with no cache cleared', async () => {
    expectD24(read(copy.site), 'tfw/knowledge-index/index.html', 'tfw/index.html')
    writeFiles(copy.project, movedDecision)
    await example.run(scripts.build, copy.site)
    expectD24(read(copy.site), 'tfw/knowledge/firing/index.html', 'tfw/index.html')
    expectD24(read(copy.site), 'tfw/knowledge/firing/index.html', 'index.html')
  })

  testFailedBuild(example, () => copy)
})

test('`astro dev` serves attachments, and follows edits to pages and to the menu', async () => {
  const { site, project } = example.copy('dev', siteFiles, awkwardProject)
  // With no lock file, Astro stays in the foreground whoever runs it.
  await example.serve(`${scripts.dev} --ignore-lock`, site, async ({ get, text }) => {
    const home = () => text('/tidewatch/')
    await expect.poll(home, patience).toContain('href="/tidewatch/knowledge-index/#d24"')
    expect((await get('/tidewatch/art/pot.svg')).headers.get('content-type')).toBe('image/svg+xml')

    writeFiles(project, { 'README.md': '# Pottery\n\nA new sentence on D24.\n' })
    await expect.poll(home, patience).toContain('A new sentence')

    writeFiles(project, movedDecision)
    await expect.poll(home, patience).toContain('href="/tidewatch/knowledge/firing/#d24"')
    await expect.poll(home, patience).toContain('href="/tidewatch/knowledge/firing/"')
    await expect.poll(() => text('/tidewatch/knowledge/firing/'), patience).toContain('Fire slowly')

    writeFiles(project, { 'README.md': '# Pottery\n\nAfter the restart.\n' })
    await expect.poll(home, patience).toContain('After the restart.')
  })
})

describe('piecemeal, under unified()', () => {
  const build = scripts['build:piecemeal']

  test('remarkTfwRefs alone links the example', async () => {
    await example.run(build)
    expectTidewatch(read(join(example.folder, 'piecemeal')), 'KNOWLEDGE/index.html')
  })

  test('a citation follows a moved decision, with no cache cleared', async () => {
    const paths = ['piecemeal/astro.config.js', 'piecemeal/src']
    const { site, project } = example.copy('piecemeal', paths, smallProject)
    await example.run(build, site)
    expectD24(read(join(site, 'piecemeal')), 'KNOWLEDGE/index.html')
    writeFiles(project, movedDecision)
    await example.run(build, site)
    expectD24(read(join(site, 'piecemeal')), 'knowledge/firing/index.html')
  })
})

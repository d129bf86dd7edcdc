import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import {
  awkwardProject,
  currentProject,
  movedDecision,
  placeholders,
  smallProject,
} from './awkward-project.js'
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

const example = openExample('docusaurus')
const { scripts } = example
const read = (folder, out = 'build') => readSite(join(folder, out), '/tidewatch/')
const patience = { timeout: 45_000, interval: 250 }

beforeAll(example.install)
afterAll(example.clean)

test('the example builds, with its citations and its sidebar', async () => {
  expect(await example.run(scripts.build)).not.toContain('[WARNING]')
  const site = read(example.folder)
  expectTidewatch(site, 'knowledge-index/index.html')
  expect(site.page('index.html').menu).toEqual(expect.arrayContaining(['Getting Started', 'Tasks']))
  expect(site.page('why/index.html').follow('D6').tag).toBe('tr')
  expect(site.page('why/index.html').follow('RF TIDE-1 §3').tag).toBe('h2')
})

testFormerAddresses(async () => {
  const { site } = example.copy('current', ['docusaurus.config.js'], currentProject)
  writeFiles(site, { 'src/pages/why.md': '---\ntitle: Why\n---\n' })
  await example.run(scripts.build, site)
  return read(site)
})

describe('reading', () => {
  let site
  beforeAll(async () => {
    const configs = ['docusaurus.config.js', 'diagrams.config.js']
    site = example.copy('reading', configs, readingProject).site
    writeFiles(site, { 'src/pages/why.md': '# Why\n\nBecause of D24.\n' })
    await example.run(scripts.build, site)
  })

  testReading(() => join(site, 'build'), { sidebar: 'nav.menu', callout: '.theme-admonition' })

  test('Mermaid and maths work with the lines of the manual', async () => {
    await example.run(scripts['build:diagrams'], site)
    await expectDiagrams(join(site, 'build'))
  })
})

describe('awkward inputs, beside the docs of a site that exists', () => {
  let copy
  let output
  beforeAll(async () => {
    copy = example.copy('awkward', ['docusaurus.config.js'], awkwardProject)
    writeFiles(copy.site, {
      'docs/intro.md': '---\nslug: /\n---\n\n# Our own page\n\nWe follow D24.\n',
      'blog/news.md': '---\ndate: 2026-01-05\n---\n\n# News\n\nD24 holds.\n\n{/* truncate */}\n',
      'existing.config.js': `import config from './docusaurus.config.js'
const item = { type: 'docSidebar', docsPluginId: 'tfw', sidebarId: 'tfw', label: 'Project' }
export default { ...config, themeConfig: { navbar: { items: [item] } }, presets: [
  ['classic', { docs: { routeBasePath: '/' } }],
  ['tfw', { root: '../project', citations: true }],
] }`,
    })
    output = await example.run(`${scripts.build} --config existing.config.js`, copy.site)
  })

  testAwkwardSite(() => read(copy.site), 'tfw/')

  test('the site keeps its own pages, and warnings name their sources', () => {
    expect(read(copy.site).page('index.html').titles).toEqual(['Our own page'])
    expect(read(copy.site).page('index.html').menu).toContain('Project')
    expect(output).toMatch(/project\/README\.md:3:\d+: .*APP-77/)
    expect(output).toMatch(/project\/knowledge\/text\.md: .*`tags`/)
  })

  test('a citation follows a moved decision, with no cache cleared', async () => {
    expectD24(read(copy.site), 'tfw/knowledge-index/index.html', 'tfw/index.html')
    writeFiles(copy.project, movedDecision)
    await example.run(`${scripts.build} --config existing.config.js`, copy.site)
    for (const page of ['tfw/index.html', 'index.html', 'blog/news/index.html'])
      expectD24(read(copy.site), 'tfw/knowledge/firing/index.html', page)
  })

  testFailedBuild(example, () => copy)
})

test('`docusaurus start` follows edits, and outlives a broken config', async () => {
  const { site, project } = example.copy('start', ['docusaurus.config.js'], smallProject)
  await example.serve(`${scripts.start} --no-open`, site, async ({ text, output }) => {
    // The dev server renders in the browser, so a page is the script that holds it.
    const chunkOf = (route, part) => {
      const routes = JSON.parse(readFileSync(join(site, '.docusaurus/routesChunkNames.json')))
      const [, chunks] = Object.entries(routes).find(
        ([key, value]) => key.slice(0, -4) === `/tidewatch/${route}` && value[part],
      )
      return text(`/tidewatch/${chunks[part]}.js`)
    }
    const home = () => chunkOf('', 'content')
    await expect.poll(home, patience).toContain('/tidewatch/knowledge-index/#d24')

    writeFiles(project, movedDecision)
    await expect.poll(home, patience).toContain('/tidewatch/knowledge/firing/#d24')
    await expect
      .poll(() => chunkOf('knowledge/firing/', 'content'), patience)
      .toContain('Fire slowly')
    await expect.poll(() => chunkOf('', '__props'), patience).toMatch(/label\W+Firing/)

    writeFiles(project, { 'tfwc.yaml': 'allow_missing: [' })
    await expect.poll(output, patience).toMatch(/tfwc\.yaml:\d+.*\(invalid-config\)/)
    expect(await home()).toContain('We fire slowly')
    writeFiles(project, {
      'tfwc.yaml': smallProject['tfwc.yaml'],
      'README.md': '# Mended\n\nAll is well.',
    })
    await expect.poll(home, patience).toContain('All is well.')
  })
})

describe('piecemeal', () => {
  const build = scripts['build:piecemeal']

  test('remarkTfwRefs alone links the example', async () => {
    await example.run(build)
    expectTidewatch(read(example.folder, 'build-piecemeal'), 'KNOWLEDGE/index.html')
  })

  test('the remark preset keeps text, and follows a moved decision with no cache cleared', async () => {
    const { site, project } = example.copy('preset', ['piecemeal.config.js'], {
      ...smallProject,
      'README.md': `${smallProject['README.md']}\n${placeholders}\n`,
      'tfwc.yaml': `allow_missing: true
manifest:
  - { source: README.md, output: README.md }
  - { source: KNOWLEDGE.md, output: KNOWLEDGE.md }
`,
    })
    const config = readFileSync(join(site, 'piecemeal.config.js'), 'utf8')
      .replace("remarkTfwRefs from 'remark-tfw-refs'", "remarkPresetTfw from 'remark-preset-tfw'")
      .replace(/\[\[remarkTfwRefs.*/, '[remarkPresetTfw],')
    writeFiles(site, { 'piecemeal.config.js': config })
    await example.run(build, site)
    const built = read(site, 'build-piecemeal')
    expect(built.page('index.html').text).toContain('status:done, ref:D24.')
    expect(built.page('index.html').text).toContain(placeholders)
    expectD24(built, 'KNOWLEDGE/index.html')

    writeFiles(project, movedDecision)
    await example.run(build, site)
    expectD24(read(site, 'build-piecemeal'), 'knowledge/firing/index.html')
  })
})

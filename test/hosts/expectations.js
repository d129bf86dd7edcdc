// What must hold in every host.
import { expect, test } from 'vitest'
import { lookalikes, placeholders, secondTask, title } from './awkward-project.js'
import { writeFiles } from './example.js'

/** Docusaurus prints frames of its own around any failure. */
const stackFrame = /^\s+at .*packages[\\/][\w-]*tfw/m

export function expectTidewatch(site, knowledge, home = 'index.html') {
  const { pages, links, dead } = site.check()
  expect(dead).toEqual([])
  expect(pages).toBeGreaterThanOrEqual(18)
  expect(links).toBeGreaterThan(100)
  expect(site.page(home).follow('D6')).toEqual({
    file: knowledge,
    tag: 'tr',
    text: expect.stringContaining('Text first, then ring until someone answers'),
  })
  expect(site.page(home).follow('RF TIDE-2/B obs. #1')).toMatchObject({
    file: expect.stringContaining('PhaseB/RF__PhaseB__call_out'),
    tag: 'tr',
  })
}

export function expectD24(site, file, home = 'index.html') {
  const row = { file, tag: 'tr', text: expect.stringContaining('Fire slowly') }
  expect(site.page(home).follow('D24')).toEqual(row)
}

/** `built` gives the site of the awkward project, whose pages lie under `route`. */
export function testAwkwardSite(built, route = '') {
  const home = () => built().page(`${route}index.html`)
  const text = () => built().page(`${route}knowledge/text/index.html`)

  test('no link, anchor or image is dead', () => {
    expect(built().check().dead).toEqual([])
  })

  test('names that a host would merge, skip or misread have routes of their own', () => {
    for (const name of Object.keys(lookalikes))
      expect(built().page(home().follow(name).file).text).toContain(`This is the ${name} page.`)
  })

  test('placeholders, colons and what looks like MDX stay text', () => {
    expect(text().text).toContain(placeholders)
    expect(text().text).toContain('status:done, ref:D24, list:items[0] and map:key{a}.')
    expect(text().text).toMatch(/import clay from .the river./)
    expect(text().follow('D24').tag).toBe('tr')
  })

  test('a title shows once, as written, on its page and in the menu', () => {
    expect(text().titles).toEqual([title])
    expect(text().menu).toContain(title)
    expect(built().page(home().follow('APP-1').file).titles).toEqual(['yes'])
  })

  test('links reach headings whose ids hosts disagree on', () => {
    expect(home().follow('dashes')).toMatchObject({
      tag: 'h2',
      text: expect.stringMatching(/^Cone 6/),
    })
    expect(home().follow('colon').text).toMatch(/^stage:bisque/)
    expect(home().follow('repeat').text).toMatch(/^Notes/)
    expect(home().follow('own id').text).toMatch(/^Let it rest[^{]*$/)
  })

  test('raw HTML, images and attachments reach their files', () => {
    expect(text().follow('raw link').text).toContain('Use stoneware')
    expect(text().images).toEqual([`${route}art/pot.svg`, `${route}art/pot.svg`])
    expect(text().follow('the log').file).toBe(`${route}knowledge/firing log.csv`)
  })
}

/** It breaks the copy's project, so it goes last. */
/** `build` gives the site of `currentProject`. */
export function testFormerAddresses(build) {
  test('the addresses that TFW 3 takes away redirect', async () => {
    const site = await build()
    const moved = 'tasks/_container/tasks/DEBT-SNAPSHOT/index.html'
    expect(site.check().dead).toEqual([])
    expect(site.page('index.html').follow('TD-4')).toMatchObject({ file: moved, tag: 'tr' })
    expect(site.page('index.html').follow('the clay').file).toBe('tasks/APP-2__clay/index.html')
    expect(site.page('tasks/DEBT-SNAPSHOT/index.html').follow('Debt').file).toBe(moved)
    expect(site.page('tasks/index.html').follow('Pottery').file).toBe('index.html')
  })
}

export function testFailedBuild(example, getCopy) {
  test('an error fails the build with a message and no stack', async () => {
    const { project, site } = getCopy()
    writeFiles(project, secondTask)
    const { status, output } = await example.attempt(example.scripts.build, site)
    expect(status).toBe(1)
    expect(output).toMatch(/APP-1__wheel.*\(duplicate-task\)/)
    expect(output).not.toMatch(stackFrame)
  })
}

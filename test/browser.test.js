import { cpSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { example, onDisk, readTree, served, table, tfwc, write } from '#testing'
import {
  browserNote,
  chromiumPath,
  closePages,
  launch,
  newPage,
  seriousFaults,
} from './support/browser.js'

const patiently = { timeout: 15_000 }
const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true }
const filler = 'Some words.\n\n'.repeat(60)
const extra = {
  'knowledge/samples.md': `# Samples\n\nSee F91 and D2.\n\n=== "One"\n    First\n\n=== "Two"\n    Second\n\n??? warning\n    Folded\n\n\`\`\`yaml\n# note\nkey: "value"\n\`\`\`\n\n- [x] done\n\n## Search\n\nНаши решения about caching, отчёт, 设计决策记录.\n\n${filler}## Rows\n\n| # | Fact |\n|-|-|\n| F91 | ${'A long fact that wraps. '.repeat(28)} |\n\n${filler}`,
  'knowledge/debts.md': table('X-5', 'X-590', 'X-59'),
  ...Object.fromEntries(
    Array.from({ length: 30 }, (_, at) => [`knowledge/many/p${at}.md`, `# Page ${at}`]),
  ),
}

describe.skipIf(!chromiumPath)(`in a browser${browserNote}`, () => {
  let browser
  let root
  let server
  const homes = {}
  beforeAll(async () => {
    root = onDisk(extra)
    cpSync(example, root, { recursive: true })
    const out = onDisk()
    await tfwc(['build', root, '--offline', '--out', out])
    server = await served([root, '--base', '/a/b/'])
    homes['--base'] = (path) => server.url + path
    homes['file://'] = (path) => `${pathToFileURL(out)}/${path.replace(/(?=[?#]|$)/, 'index.html')}`
    browser = await launch()
  })
  afterEach(async () => {
    expect(await closePages(browser)).toEqual([])
  })
  afterAll(async () => {
    server?.stop()
    await browser?.close()
  })

  test('an offline MkDocs site finds its pages, and an old address keeps its anchor', async () => {
    const cwd = onDisk({
      'mkdocs.yml':
        'site_name: A\nplugins: [offline, {redirects: {redirect_maps: {old.md: oars.md}}}]',
      'docs/index.md': '# Home',
      'docs/oars.md': '# Oars\n\n## Care & repair\n\nRinse them.',
    })
    await tfwc(['build'], { cwd })
    const site = `${pathToFileURL(cwd)}/site`
    const page = await newPage(browser)
    await page.goto(`${site}/old.html#care-repair`)
    await page.waitForURL(`${site}/oars.html#care-repair`)
    await page.goto(`${site}/index.html?q=rinse`)
    expect(await page.locator('#tfw-results a').getAttribute('href')).toContain(
      `${site}/oars.html?`,
    )
  })

  test("search's long list of tasks follows the query after a pause", async () => {
    const plans = Array.from({ length: 70 }, (_, at) => [
      `tasks/APP-${at + 1}/HL.md`,
      at < 60 ? 'tide oar' : 'tide',
    ])
    const cwd = onDisk({ 'README.md': '', ...Object.fromEntries(plans) })
    await tfwc(['build', '--offline'], { cwd })
    const page = await newPage(browser)
    await page.goto(`${pathToFileURL(cwd)}/site/index.html?q=tide`)
    const count = () => page.getByLabel('Task', { exact: true }).locator('option').count()
    await expect.poll(count, patiently).toBe(71)
    await page.fill('dialog input', 'tide oar')
    await expect.poll(count, patiently).toBe(61)
  })

  async function open(path, options, where = '--base') {
    const page = await newPage(browser, options)
    await page.goto(homes[where](path))
    return page
  }
  const textOf = (page, selector) =>
    expect.poll(() => page.locator(selector).first().innerText(), patiently)

  describe.each(['--base', 'file://'])('under %s', (where) => {
    test('a citation shows its row with the column names, and leads to it', async () => {
      const page = await open('knowledge/samples/', {}, where)
      const citation = page.getByRole('link', { name: 'D2', exact: true })
      await citation.hover()
      await textOf(page, '.preview dl').toMatch(/D2\s+Decision.*Rationale/s)
      await page.keyboard.press('Escape')
      expect(await page.isVisible('.preview')).toBe(false)
      await citation.click()
      await textOf(page, 'tr:target').toContain('D2')
      expect(
        await page.$eval('tr:target', (row) => getComputedStyle(row).backgroundColor),
      ).not.toBe('rgba(0, 0, 0, 0)')
      await page.hover('tr:target .cited')
      await textOf(page, '.preview').toMatch(/Samples\s+See F91 and D2\./)
    })

    test('search, by the keyboard alone', async () => {
      const page = await open('', {}, where)
      expect(page.asked.filter((url) => url.includes('search'))).toEqual([])
      await page.keyboard.press('/')
      await page.getByRole('combobox').waitFor()
      for (const letter of 'решения about caching') {
        await page.keyboard.type(letter)
        await textOf(page, '#tfw-results').toContain('Samples')
      }
      expect(page.workers()).toHaveLength(1)
      expect(new URL(page.url()).searchParams.get('q')).toBe('решения about caching')
      await page.keyboard.press('Enter')
      await page.waitForURL(/samples.*#search/)
      await expect
        .poll(() => page.locator('article mark').allInnerTexts(), patiently)
        .toEqual(['решения', 'caching'])
    })

    test('a closed branch of the menu opens, and a long one shows the rest', async () => {
      const page = await open('knowledge/many/p15/', {}, where)
      await page.getByRole('button', { name: /Reference/ }).click()
      await page.locator('#tfw-menu').getByRole('link', { name: 'Glossary' }).waitFor()
      await page.locator('.more a').first().click()
      await expect
        .poll(() => page.locator('#tfw-menu a', { hasText: /^Page / }).allInnerTexts(), patiently)
        .toEqual(Array.from({ length: 30 }, (_, at) => `Page ${at}`))
    })
  })

  test.each([
    ['x-59', /^X-59\s/],
    ['отчет', /отчёт/],
    ['决策', /设计决策记录/],
  ])('a shared search for %s', async (query, first) => {
    await textOf(await open(`?q=${encodeURIComponent(query)}`), '[role=option]').toMatch(first)
  })

  test('Ctrl+K opens the search, and a query stays text', async () => {
    const page = await open('')
    await page.keyboard.press('Control+k')
    await page.getByRole('combobox').fill('<img src=x onerror=alert(1)>')
    await textOf(page, '[role=status]').toBe('Nothing found')
    expect(await page.locator('dialog img').count()).toBe(0)
  })

  test('focus shows a preview; on touch the first tap does, and the second follows', async () => {
    const desk = await open('knowledge/samples/')
    await desk.keyboard.press('Tab')
    await desk.focus('article a.cite')
    await textOf(desk, '.preview').toContain('A long fact')

    const page = await open('knowledge/samples/', phone)
    await page.tap('article a.cite')
    await textOf(page, '.preview').toContain('A long fact')
    expect(page.url()).not.toContain('#')
    await page.tap('article a.cite')
    await page.waitForURL(/#f91/)
  })

  test.each([{}, phone])(
    'a cited row that wraps shows whole below the sticky header',
    async (options) => {
      const page = await open('knowledge/samples/#f91', options)
      const [row, header] = await Promise.all(
        ['#f91', options.isMobile ? '.toc' : 'body > header'].map((selector) =>
          page.locator(selector).boundingBox(),
        ),
      )
      expect(row.height).toBeGreaterThan(6 * 20)
      expect(row.y).toBeGreaterThanOrEqual(header.y + header.height)
      expect(row.y + row.height).toBeLessThanOrEqual(page.viewportSize().height)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
        page.viewportSize().width,
      )
    },
  )

  test('tabs, the copy button, the contents and the theme switch', async () => {
    const page = await open('knowledge/samples/', {
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    await page.getByRole('tab', { name: 'Two' }).click()
    await textOf(page, '[role=tabpanel]:visible').toBe('Second')
    await page.click('.copy')
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toMatch(/^# note\r?\nkey: "value"$/)
    await page.evaluate(() => document.getElementById('rows').scrollIntoView())
    await textOf(page, '.toc [aria-current]').toBe('Rows')
    await page.click('.theme-button')
    await page.reload()
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe(
      'dark',
    )
  })

  test('Mermaid is drawn where it is used, and no third party is asked', async () => {
    const [path] = Object.entries(readTree(example)).find(([, text]) => text.includes('```mermaid'))
    const page = await open(path.replace(/\.md$/, '/'))
    await page.locator('.diagram svg').waitFor()
    expect(page.asked.filter((url) => !url.startsWith('http://127.0.0.1'))).toEqual([])
    expect(
      (await open('knowledge/samples/')).asked.filter((url) => url.includes('mermaid')),
    ).toEqual([])
  })

  test('with no script, a phone still has the menu and every tab', async () => {
    const page = await open('knowledge/samples/', { ...phone, javaScriptEnabled: false })
    await textOf(page, 'article').toMatch(/First.*Second/s)
    await page.click('.menu-button')
    expect(
      await page.locator('#tfw-menu').getByRole('link', { name: 'Reference' }).isVisible(),
    ).toBe(true)
  })

  test.each(['light', 'dark'])(
    'axe finds no serious fault in the %s theme',
    async (colorScheme) => {
      const visits = [
        [''],
        ['knowledge-index/#d2'],
        ['knowledge/samples/', phone],
        ['tasks/TIDE-2__flood_warnings/'],
        ['tasks/TIDE-1__gauge_readings/RF__TIDE-1__gauge_readings/'],
        ['?q=gauge'],
      ]
      for (const [path, options] of visits) {
        const page = await open(path, { colorScheme, ...options })
        if (path.includes('?q')) await page.locator('#tfw-results a').first().waitFor()
        expect(await seriousFaults(page)).toEqual([])
      }
    },
  )

  test('an edit reloads the page at the same scroll position, with its messages', async () => {
    const page = await open('knowledge/samples/#search')
    await page.evaluate(() => scrollTo(0, 1500))
    write(root, {
      'knowledge/samples.md': `${extra['knowledge/samples.md']}\nEdited, with TD-77.\n`,
    })
    await page.getByText('Edited, with').waitFor()
    await page.locator('#tfw-messages', { hasText: 'Cannot find `TD-77`' }).waitFor()
    expect(await page.evaluate(() => scrollY)).toBe(1500)
    write(root, { 'tfwc.yaml': 'site: [' })
    await textOf(page, '#tfw-messages').toContain('tfwc.yaml:1')
  })
})

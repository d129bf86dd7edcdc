// What a reader does beyond following one citation: registers, tracing, diagrams and lost addresses.
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { onDisk, served, tfw, tfwc } from '#testing'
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
const laptop = { viewport: { width: 1366, height: 768 } }
const debt = Array.from(
  { length: 40 },
  (_, at) =>
    `| TD-${at + 1} | RF APP-1 | \`src/harbour/gauges/reader_${at}.ts\` | ${at % 10 ? 'The gauge drifts' : 'The siren sticks'} ${'when the water is cold '.repeat(4)} | ${at % 4 ? 'Closed (APP-2)' : 'Open'} |`,
)
const fence = (text) => `\`\`\`mermaid\n${text}\n\`\`\`\n\n`
const chain = Array.from({ length: 24 }, (_, at) => `station${at}`).join(' --> ')
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
const files = tfw({
  'README.md': '# Demo\n\nWe follow D3.\n',
  'KNOWLEDGE.md':
    '# Knowledge\n\n| # | Decision |\n|-|-|\n| D1 | Poll hourly |\n| D2 | Push. Supersedes D1 |\n| D3 | Retry, as D2 asks. See APP-1 |\n',
  'TECH_DEBT.md': `# Debt\n\n| # | Source | File | Description | Status |\n|-|-|-|-|-|\n${debt.join('\n')}\n`,
  'tasks/APP-1__tides/HL.md':
    '# HL — APP-1: Tides\n\n## Aim\n\nRead each gauge, by KNOWLEDGE.md D1.',
  'tasks/APP-1__tides/RF.md': '# RF\n\nThe gauge is read.',
  ...Object.fromEntries(
    Array.from({ length: 8 }, (_, at) => [
      `tasks/APP-${at + 2}__pier/HL.md`,
      `# HL — APP-${at + 2}: Pier ${at}\n\nA gauge, after APP-1.`,
    ]),
  ),
  'knowledge/pictures.md': `# Pictures\n\n![night](p.svg#only-dark) ![day](p.svg#gh-light-mode-only)\n\n${fence(`graph LR\n${chain}`)}${fence('graph ???')}`,
  'knowledge/p.svg': svg,
})

describe.skipIf(!chromiumPath)(`in a browser${browserNote}`, () => {
  let browser
  let root
  let server
  beforeAll(async () => {
    root = onDisk(files)
    ;[server, browser] = await Promise.all([served([root]), launch()])
  })
  afterEach(async () => {
    expect(await closePages(browser)).toEqual([])
  })
  afterAll(async () => {
    server?.stop()
    await browser?.close()
  })

  async function open(path, options = laptop, home = server.url) {
    const page = await newPage(browser, options)
    await page.goto(home + path)
    return page
  }
  const textOf = (locator) => expect.poll(() => locator.innerText(), patiently)
  const idsIn = (page) => page.$$eval('tbody tr:not([hidden])', (rows) => rows.map(({ id }) => id))

  test('a register is filtered, counted and sorted, and its address keeps that', async () => {
    const page = await open('reference/tech-debt/')
    await page.getByRole('searchbox').fill('siren')
    await textOf(page.getByRole('button', { name: /^Open/ })).toMatch(/Open\s*2/)
    await page.getByRole('button', { name: /^Open/ }).click()
    for (const _ of ['up', 'down'])
      await page.getByRole('button', { name: '#', exact: true }).click()
    expect(await idsIn(page)).toEqual(['td-21', 'td-1'])
    await page.reload()
    expect(await idsIn(page)).toEqual(['td-21', 'td-1'])
    expect(await seriousFaults(page)).toEqual([])
  })

  test('a cited row is never hidden by a filter, nor by the header that stays in view', async () => {
    const page = await open('reference/tech-debt/?filter=siren#td-30')
    const [row, head] = await Promise.all(
      ['#td-30', 'thead th >> nth=0'].map((selector) => page.locator(selector).boundingBox()),
    )
    expect(head.y).toBeGreaterThan(0)
    expect(row.y).toBeGreaterThanOrEqual(head.y + head.height)
  })

  test.each([phone, laptop, { ...phone, javaScriptEnabled: false }])(
    'every cell of a row is in sight with %j',
    async (options) => {
      const page = await open('reference/tech-debt/', options)
      const cells = await page.locator('#td-1 td').all()
      const boxes = await Promise.all(cells.map((cell) => cell.boundingBox()))
      expect(Math.max(...boxes.map(({ x, width }) => x + width))).toBeLessThanOrEqual(
        options.viewport.width,
      )
      expect(boxes[3].width).toBeGreaterThan(250)
    },
  )

  test('previews nest, the keyboard enters them, and a superseded row says so', async () => {
    const page = await open('')
    const cards = page.locator('.preview')
    await page.keyboard.press('Tab')
    await page.focus('article a.cite')
    await textOf(cards.first()).toContain('Retry')
    await page.keyboard.press('ArrowDown')
    await cards.first().getByRole('link', { name: 'D2', exact: true }).first().focus()
    await textOf(cards.nth(1)).toContain('Push')
    await cards.nth(1).getByRole('link', { name: 'D1', exact: true }).first().focus()
    await textOf(cards.nth(2)).toMatch(/Superseded by D2/)
    for (const _ of [1, 2, 3]) await page.keyboard.press('Escape')
    expect(await cards.count()).toBe(0)
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('D3')
  })

  test("a row's count opens what it cites and what cites it", async () => {
    const page = await open('knowledge-index/')
    await page.hover('#d2 .cited')
    await textOf(page.locator('.preview')).toMatch(/D3.*Cites.*D1|Cites.*D1.*D3/is)
  })

  test.each(['light', 'dark'])(
    "a task's picture has titles, previews and a full list (%s)",
    async (colorScheme) => {
      const page = await open('tasks/APP-1__tides/', { ...laptop, colorScheme })
      const tasks = page.locator('.picture a:visible', { hasText: 'Pier' })
      expect(await tasks.count()).toBeLessThan(8)
      await page.click('.picture summary')
      expect(await tasks.count()).toBe(8)
      await page.locator('.picture a', { hasText: 'Poll hourly' }).hover()
      await textOf(page.locator('.preview')).toContain('Superseded by D2')
      expect(await seriousFaults(page)).toEqual([])
    },
  )

  test('a short address leads to its row, and a wrong one to a suggestion', async () => {
    const page = await open('go/td-7/')
    await page.waitForURL(/tech-debt\/#td-7$/)
    await page.goto(`${server.url}tasks/APP-1__old_name/RF.md`)
    await page.locator('article li a').first().click()
    await page.waitForURL(/APP-1__tides\/RF\/$/)
    await page.click('.all-pages')
    await textOf(page.locator('.contents')).toContain('Pictures')
  })

  test('search is narrowed by kind and by task', async () => {
    const page = await open('?q=gauge')
    const hits = page.locator('#tfw-results')
    await page.getByLabel('Task', { exact: true }).selectOption('APP-3')
    await textOf(hits).toMatch(/^(?!.*(?:Tides|TD-)).*Pier 1/s)
    expect(await seriousFaults(page)).toEqual([])
    await page.getByLabel('Task', { exact: true }).selectOption('')
    await page.getByLabel('Kind of page', { exact: true }).selectOption('HL')
    await textOf(hits).toMatch(/^(?!.*TD-).*Pier 2/s)
  })

  test('pictures follow the theme, and a diagram is drawn, zoomed and printed, or its fault is said', async () => {
    const page = await open('knowledge/pictures/', { ...laptop, colorScheme: 'dark' })
    const shown = () =>
      page.$$eval('article img', (all) =>
        all.filter((each) => each.checkVisibility()).map(({ alt }) => alt),
      )
    expect(await shown()).toEqual(['night'])
    await textOf(page.locator('.undrawn')).toMatch(/diagram/i)
    const drawing = page.locator('.diagram svg:visible')
    const { width } = await drawing.boundingBox()
    await page.click('.diagram button')
    expect((await drawing.boundingBox()).width).toBeGreaterThan(width * 2)
    await page.emulateMedia({ media: 'print' })
    expect(await drawing.evaluate(({ parentElement }) => parentElement.className)).toBe('neutral')
    await page.emulateMedia({ media: 'screen', colorScheme: 'light' })
    expect(await shown()).toEqual(['day'])
  })

  test('a default build opens from the disk', async () => {
    const out = onDisk()
    await tfwc(['build', root, '--out', out])
    const page = await open('/index.html', laptop, pathToFileURL(out))
    await page.click('article a.cite')
    await textOf(page.locator('tr:target')).toContain('Retry')
  })
})

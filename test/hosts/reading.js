// What a reader gets in every host, as Chromium sees it.
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launch, newPage } from '../support/browser.js'
import { decisions } from './awkward-project.js'

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** A browser's page at `route` of the site that was built into `folder`. */
export async function visit(folder, route) {
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url.replace(/^\/tidewatch|\?.*/g, ''))
    const file = [join(path, 'index.html'), path].map((each) => join(folder, each)).find(existsSync)
    if (!file) return response.writeHead(404).end()
    response.setHeader('content-type', types[extname(file)] ?? 'application/octet-stream')
    response.end(readFileSync(file))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const browser = await launch()
  const page = await newPage(browser)
  onTestFinished(async () => {
    await browser.close()
    server.close()
    expect(page.faults).toEqual([])
  })
  await page.goto(`http://127.0.0.1:${server.address().port}/tidewatch/${route}`, {
    waitUntil: 'networkidle',
  })
  return page
}

const filler = (from) => Array.from({ length: 20 }, (_, at) => `D${from + at} | Filler`)

export const readingProject = {
  '.tfw/project_config.yaml': 'tfw: { version: "3.4.0", task_prefix: APP }\n',
  'README.md': `# Pottery

> [!WARNING]
> The kiln is hot.

!!! tip "Gloves"

    Wear them.

<b onclick="alert(1)">Raw</b>

Heat goes as $T^4$, and clay costs $5 or $6.

\`\`\`mermaid
flowchart LR
  Clay --> Pot
\`\`\`
`,
  'KNOWLEDGE.md': `---\ntitle: What we know\n---\n\n# Knowledge\n\n${decisions(
    ...filler(1),
    `D24 | Fire slowly${'<br>and wait'.repeat(14)}`,
    ...filler(30),
  )}`,
  'workspace/APP-1__kiln/HL-APP-1__kiln.md': '# Kiln\n\nThe plan follows D24.\n',
}

/** `built` gives the folder of a site of `readingProject`, whose own page `why` cites D24. */
export function testReading(built, { sidebar, callout }) {
  test("the site's own page previews a row on hover and on focus", async () => {
    const page = await visit(built(), 'why/')
    const [link, card] = [page.locator('main a.tfw-citation'), page.locator('.tfw-preview')]
    await link.hover()
    expect(await card.innerText()).toMatch(/Decision\s+Fire slowly/i)
    await page.keyboard.press('Escape')
    await card.waitFor({ state: 'detached' })
    await link.focus()
    await card.waitFor()
  })

  test('the cited row is highlighted, whole, and tells who cites it', async () => {
    const page = await visit(built(), 'why/')
    await page.click('main a.tfw-citation')
    const row = page.locator('tr.tfw-target')
    const colourOf = (each) => getComputedStyle(each).backgroundColor
    expect(await row.evaluate(colourOf)).not.toBe(await row.locator('+ tr + tr').evaluate(colourOf))
    const header = await page.locator('.navbar, header').first().boundingBox()
    const isWhole = ({ y, height }) => y >= header.height && y + height <= 900
    await expect.poll(async () => isWhole(await row.boundingBox())).toBe(true)
    await row.locator('a[data-count="1"]').hover()
    expect(await page.locator('.tfw-preview').innerText()).toContain('The plan follows D24')
    expect(await page.locator('h1').count()).toBe(1)
  })

  test("callouts are the host's own, raw HTML is sanitised, and a task has a sidebar", async () => {
    const page = await visit(built(), '')
    expect(await page.locator(callout).allTextContents()).toEqual([
      expect.stringContaining('The kiln is hot.'),
      expect.stringMatching(/Gloves\s*Wear them/),
    ])
    expect(await page.locator('main b').evaluate((raw) => raw.outerHTML)).toBe('<b>Raw</b>')
    await page.goto(`${page.url()}tasks/APP-1__kiln/HL-APP-1__kiln/`)
    expect(await page.locator(sidebar).textContent()).toContain('Architecture')
  })
}

export async function expectDiagrams(folder) {
  const page = await visit(folder, '')
  await page.locator('main svg', { hasText: 'Clay' }).waitFor()
  expect(await page.locator('main math').count()).toBe(1)
  expect(await page.locator('main').innerText()).toContain('$5 or $6')
}

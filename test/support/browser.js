import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import axe from 'axe-core'
import { chromium } from 'playwright-core'

const names = ['chromium', 'chromium-browser', 'google-chrome']
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => names.map((name) => join(folder, name)))

export const chromiumPath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path))
export const browserNote = chromiumPath ? '' : ' (skipped: no Chromium on PATH or in CHROMIUM)'
export { axe }

export function launch() {
  return chromium.launch({ executablePath: chromiumPath })
}

/** A page that can reach only this machine. What it asks for is in `page.asked`, faults in `page.faults`. */
export async function newPage(browser, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options })
  const page = Object.assign(await context.newPage(), { asked: [], faults: [] })
  await context.route(
    (url) => url.protocol.startsWith('http') && url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  )
  context.on('request', (request) => page.asked.push(request.url()))
  page.on('pageerror', (error) => page.faults.push(error.message))
  page.setDefaultTimeout(15_000)
  return page
}

/** Close every page, and give the uncaught errors that they had. */
export async function closePages(browser) {
  const contexts = browser.contexts()
  const pages = contexts.flatMap((context) => context.pages())
  await Promise.all(contexts.map((context) => context.close()))
  return pages.flatMap(({ faults = [] }) => faults)
}

export async function seriousFaults(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${page.url()} ${id} ${nodes[0].html} ${nodes[0].failureSummary}`)
}

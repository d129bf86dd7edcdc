// What a reader waits for: an edit in `tfwc serve`, and search.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { median } from './measure.js'

/** From saving `source` until the browser has parsed the new page. `root` is a scratch copy. */
export async function timeEdits(browser, bin, root, pages, runs) {
  const server = spawn(process.execPath, [bin, 'serve', root, '--port', '0', '--allow-missing'])
  try {
    const url = await new Promise((resolve, reject) => {
      server
        .on('exit', reject)
        .stderr.on(
          'data',
          (text) => /Serving at (\S+)/.test(text) && resolve(/Serving at (\S+)/.exec(text)[1]),
        )
    })
    const medians = []
    for (const { source, url: path } of pages) {
      const page = await browser.newPage()
      await page.goto(url + path)
      const times = []
      for (let run = 0; run < runs; run++) {
        await setTimeout(1000)
        const parsed = page.waitForEvent('domcontentloaded')
        const start = Date.now()
        appendFileSync(join(root, source), `\nEdit number ${run}, see D1.\n`)
        await parsed
        const { text, at } = await page.evaluate(() => ({
          text: document.body.textContent,
          at: performance.timeOrigin + performance.getEntriesByType('navigation')[0].domInteractive,
        }))
        if (!text.includes(`Edit number ${run}`))
          throw new Error('The page was reloaded without the edit')
        times.push(at - start)
      }
      medians.push(median(times))
      await page.close()
    }
    return medians
  } finally {
    server.kill()
  }
}

/** Types the site's three commonest long words, which is the most work that a query can be. */
export async function timeSearch(browser, site) {
  const counts = new Map()
  for (const word of readFileSync(join(site, 'llms-full.txt'), 'utf8')
    .slice(0, 1e6)
    .match(/\b[a-z]{5,}\b/g))
    counts.set(word, (counts.get(word) ?? 0) + 1)
  const [first, ...others] = [...counts]
    .sort((left, right) => right[1] - left[1])
    .slice(0, 3)
    .map(([word]) => word)
  const sent = []
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html')
    try {
      const body = readFileSync(join(site, decodeURIComponent(path)))
      if (path.includes('search')) sent.push(body)
      response
        .writeHead(200, {
          'content-type':
            { js: 'text/javascript', css: 'text/css', html: 'text/html' }[path.split('.').at(-1)] ??
            'text/plain',
        })
        .end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const page = await browser.newPage()
  await page.goto(`http://127.0.0.1:${server.address().port}/getting-started/`)
  await page.evaluate(() => {
    globalThis.ask = async (query) => {
      const start = performance.now()
      if (!document.querySelector('dialog[open]')) document.querySelector('.search-button').click()
      while (!document.querySelector('dialog[open]'))
        await new Promise((resolve) => requestAnimationFrame(resolve))
      const shown = new Promise((resolve) =>
        new MutationObserver(
          (records) => records.some((each) => each.addedNodes.length) && resolve(),
        ).observe(document.getElementById('tfw-results'), { childList: true }),
      )
      Object.assign(document.querySelector('dialog input'), { value: query }).dispatchEvent(
        new Event('input'),
      )
      await Promise.race([shown, new Promise((resolve) => globalThis.setTimeout(resolve, 5000))])
      return performance.now() - start
    }
  })
  const ask = (query) => page.evaluate((text) => globalThis.ask(text), query)
  const firstMilliseconds = await ask(first)
  const kilobytes = sent.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000
  const rest = ` ${others.join(' ')}`
  const keys = []
  for (let length = 1; length <= rest.length; length++) {
    await setTimeout(150)
    keys.push(await ask(first + rest.slice(0, length)))
  }
  await page.close()
  server.closeAllConnections()
  server.close()
  return { firstMilliseconds, kilobytes, key: median(keys), slowestKey: Math.max(...keys) }
}

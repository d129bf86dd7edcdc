import { createCompiler } from 'tfw-compiler'
import { expect, test } from 'vitest'
import { tfw } from '#testing'
import { startUpdates } from '../src/serve/updates.ts'

const patiently = { timeout: 20_000 }
const page = 'knowledge/process/index.html'

/** A server with one reader, who reloads only when `onLoaded` is called. */
async function start() {
  const files = tfw()
  const seen = { stamps: new Set(), updates: 0 }
  let notice
  const updates = await startUpdates(
    await createCompiler(files),
    undefined,
    {
      hasReaders: () => true,
      tell: () => seen.stamps.add(updates.stamp),
      onUpdate: () => seen.updates++,
    },
    async (given) => {
      notice = given
    },
  )
  async function save(text) {
    files['knowledge/process.md'] = text
    notice(false, 'knowledge/process.md')
    await expect.poll(() => seen.stamps.size, { ...patiently, interval: 5 }).toBe(1)
  }
  async function finish() {
    updates.onLoaded()
    await expect.poll(() => seen.updates, patiently).toBe(2)
  }
  return { updates, seen, save, finish }
}

test('an edited page is shown before the rest is compiled, and reloads once', async () => {
  const { updates, seen, save, finish } = await start()
  const before = updates.live
  await save('# Process\n\nNew, by D24.')
  expect(updates.live).toBe(before)
  expect(await updates.site.read(page)).toMatch(/New, by <a href="[^"]*#d24"/)
  await finish()
  expect(seen.stamps.size).toBe(1)
  expect(await updates.site.read('knowledge-index/index.html')).toContain('cited-by-d24')
})

test('it reloads again where the rest of the site changes it', async () => {
  const { updates, seen, save, finish } = await start()
  await save('# Renamed')
  expect(await updates.site.read(page)).toContain('aria-current="page">Process')
  await finish()
  expect(seen.stamps.size).toBe(2)
  expect(await updates.site.read(page)).toContain('aria-current="page">Renamed')
})

test('a page that has become a draft is never shown', async () => {
  const { updates, save } = await start()
  await save('---\ndraft: true\n---\n\nSecret')
  expect(await updates.site.read(page)).toBeUndefined()
})

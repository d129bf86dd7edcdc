// Windows renames neither a file that a program holds open, nor a folder above it.
import { readdirSync } from 'node:fs'
import { join, sep } from 'node:path'
import { writeOutput } from 'tfw-compiler'
import { openProject } from 'tfw-project'
import { expect, test, vi } from 'vitest'
import { onDisk, readTree, tfw, write } from '#testing'

const system = vi.hoisted(() => ({ refuses: () => false }))
vi.mock('node:fs', async (original) => {
  const fs = await original()
  function renameSync(from, to) {
    if (system.refuses(from, to)) throw Object.assign(new Error('busy'), { code: 'EBUSY' })
    fs.renameSync(from, to)
  }
  return { ...fs, renameSync }
})
vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }))

const project = openProject(onDisk(tfw()))
const put = (out, files) =>
  writeOutput(
    out,
    Object.entries(files).map(([path, text]) => [path, () => text]),
    { project },
  )
const fresh = { a: '2', 'new/b': '2', old: 'now a file', held: '2', z: '2' }

/** `isHeld` is asked each time that the file is to be moved. */
async function oldSite(isHeld) {
  system.refuses = () => false
  const out = join(onDisk(), 'site')
  await put(out, { a: '1', 'old/c': '1', held: '1', z: '1' })
  write(out, { mine: 'mine' })
  const held = join(out, 'held')
  system.refuses = (from, to) =>
    held.startsWith(from + sep) || ([from, to].includes(held) && isHeld())
  return out
}

test('a page that is let go of is replaced', async () => {
  let tries = 0
  const out = await oldSite(() => ++tries < 3)
  expect(await put(out, fresh)).toBeUndefined()
  const { '.tfwc-output.json': record, ...files } = readTree(out)
  expect(files).toEqual({ ...fresh, mine: 'mine' })
  expect(JSON.parse(record).files).toEqual(Object.keys(fresh).sort())
})

test('a page that stays held leaves the old site whole, unless it has not changed', async () => {
  const out = await oldSite(() => true)
  const [before, names] = [readTree(out), readdirSync(out)]
  expect((await put(out, fresh)).reason).toMatch(/holds `held` open.*Nothing in it was changed/)
  expect([readTree(out), readdirSync(out)]).toEqual([before, names])
  expect(await put(out, { ...fresh, held: '1' })).toBeUndefined()
})

test('where the old site cannot be put back, the message says so, and the next build repairs it', async () => {
  const out = await oldSite(() => true)
  const { refuses } = system
  system.refuses = (from, to) => refuses(from, to) || from === join(out, 'new', 'b')
  expect((await put(out, fresh)).reason).toContain('a mix of the old site and the new one')
  system.refuses = () => false
  expect(await put(out, { a: '3' })).toBeUndefined()
  expect(Object.keys(readTree(out))).toEqual(['.tfwc-output.json', 'a', 'mine'])
})

import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { writeOutput } from 'tfw-compiler'
import { openProject } from 'tfw-project'
import { expect, test } from 'vitest'
import { onDisk, readTree, tfw, write } from '#testing'

const root = onDisk(tfw({ 'full/notes.txt': 'mine', 'docs/a.md': '', file: '' }))
const project = openProject(root)
const put = (out, files) =>
  writeOutput(
    out,
    Object.entries(files).map(([path, text]) => [
      path,
      typeof text === 'function' ? text : () => text,
    ]),
    { project },
  )
const withoutRecord = (out) =>
  Object.fromEntries(Object.entries(readTree(out)).filter(([path]) => path !== '.tfwc-output.json'))

test.each(['.', '..', 'knowledge', 'tasks/new', '.tfw', '.git', 'docs', 'full', 'file'])(
  '--out %s is refused before anything is touched',
  async (path) => {
    const before = readTree(root)
    expect(await put(join(root, path), { 'index.html': 'x' })).toMatchObject({
      ruleId: 'output-refused',
      fatal: true,
    })
    expect(readTree(root)).toEqual(before)
  },
)

test.skipIf(process.platform === 'win32')('also through a symbolic link', async () => {
  const link = join(onDisk(), 'site')
  symlinkSync(join(root, 'knowledge'), link)
  expect((await put(link, { a: '' })).reason).toContain('folder of sources')
})

test("stale files go, and files that we didn't write stay", async () => {
  const out = join(onDisk(), 'site')
  await put(out, { 'old/index.html': '1', 'index.html': '1' })
  write(out, { 'old/mine.txt': 'mine', '.git/HEAD': 'ref' })
  mkdirSync(join(out, '.git/refs'))
  expect(await put(out, { 'index.html': '2' })).toBeUndefined()
  expect(withoutRecord(out)).toEqual({
    '.git/HEAD': 'ref',
    'index.html': '2',
    'old/mine.txt': 'mine',
  })
  expect(existsSync(join(out, '.git/refs'))).toBe(true)
  expect((await put(out, { 'old/mine.txt': 'ours' })).reason).toContain('not written by tfwc')
  expect(readTree(out)['old/mine.txt']).toBe('mine')
})

test('a record of format 1 opens, and one that lists outside paths deletes nothing there', async () => {
  const parent = onDisk({
    'keep.txt': 'keep',
    'site/a.html': '',
    'site/.tfwc-output.json': '{"version":1,"files":["a.html","../keep.txt"]}',
  })
  await put(join(parent, 'site'), { 'b.html': '' })
  expect(Object.keys(readTree(parent))).toEqual([
    'keep.txt',
    'site/.tfwc-output.json',
    'site/b.html',
  ])
})

test('a write that fails leaves the previous site whole', async () => {
  const parent = onDisk()
  const out = join(parent, 'site')
  await put(out, { a: '1', b: '1' })
  const full = () => {
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' })
  }
  expect((await put(out, { a: '2', b: full })).reason).toContain('the disk is full')
  expect(await put(out, { a: '2', 'a/inside-a-file': '2' })).toMatchObject({
    ruleId: 'output-refused',
  })
  expect(withoutRecord(out)).toEqual({ a: '1', b: '1' })
  expect(readdirSync(parent)).toEqual(['site'])
})

test('a build that died between its two renames is recovered from', async () => {
  const parent = onDisk()
  const out = join(parent, 'site')
  await put(out, { a: '1' })
  write(out, { mine: 'mine' })
  renameSync(out, join(parent, '.site.tfwc-old'))
  await put(out, { a: '2' })
  expect(withoutRecord(out)).toEqual({ a: '2', mine: 'mine' })
})

test("two builds at once don't mix", async () => {
  const out = join(onDisk(), 'site')
  const site = (mark) =>
    Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`${at % 2 ? mark : ''}${at}`, mark]))
  expect(await Promise.all(['a', 'b', 'c'].map((mark) => put(out, site(mark))))).toEqual([
    undefined,
    undefined,
    undefined,
  ])
  const files = withoutRecord(out)
  expect(files).toEqual(site(files[0]))
})

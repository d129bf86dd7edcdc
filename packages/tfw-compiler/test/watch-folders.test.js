import { watch } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { onDisk, write } from '#testing'
import { watchFromTop } from '../src/watch-folders.ts'

vi.mock('node:fs', async (original) => {
  const fs = await original()
  return { ...fs, watch: vi.fn(fs.watch) }
})

test("Windows' watcher holds no inner folder, and sees an edit in one", async () => {
  const root = onDisk({ 'a/b/c.md': '' })
  const seen = []
  const note = (path) => seen.push(path)
  const watcher = watchFromTop([join(root, 'a'), root], { notice: note, onError: note })
  onTestFinished(watcher.close)
  watcher.add([join(root, 'a', 'b')])
  expect(watch.mock.calls.map(([path]) => path)).toEqual([root])
  const afterEdit = () => {
    write(root, { 'a/b/c.md': 'edited' })
    return seen
  }
  await expect.poll(afterEdit, { timeout: 20_000 }).toContain(join(root, 'a', 'b', 'c.md'))
})

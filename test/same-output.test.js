import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { expect, test } from 'vitest'
import { contentsOf, example, onDisk, readTree, tfwc } from '#testing'

test('a site is the same in another locale and time zone, with the project at another path', async () => {
  const [first, second] = await Promise.all(
    [
      { TZ: 'UTC', LC_ALL: 'C' },
      { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
    ].map(async (env) => {
      const [root, out] = [join(onDisk(), 'project'), onDisk()]
      cpSync(`${example}-current`, root, { recursive: true })
      expect((await tfwc(['build', root, '--out', out], { env })).code).toBe(0)
      return readTree(out)
    }),
  )
  expect(second).toEqual(first)
})

test('and whatever the order in which folders are listed', async () => {
  const files = Object.entries(readTree(example))
  const siteOf = async (entries) =>
    contentsOf((await createSite(await compile(Object.fromEntries(entries)))).files())
  expect(await siteOf(files.toReversed())).toEqual(await siteOf(files))
})

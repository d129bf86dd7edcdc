import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { onDisk, readTree, repository, run, tfw, tfwc, write } from '#testing'

const actionlint = process.env.ACTIONLINT_PATH ?? 'actionlint'
const isThere = spawnSync(actionlint, ['-version']).status === 0
const clean = { code: 0, stdout: '', stderr: '' }

describe.skipIf(!isThere)(`actionlint${isThere ? '' : ' (skipped: it is not installed)'}`, () => {
  const cwd = join(repository, '.github/workflows')
  test.each(readdirSync(cwd))('accepts our %s', async (name) => {
    expect(await run(actionlint, [name], { cwd })).toEqual(clean)
  })

  test.each([[[]], [['--history', '--install', `x$\{{ no.such }}`]]])(
    'accepts what `init` writes with %j, and not a spoilt copy',
    async (args) => {
      const cwd = onDisk(tfw())
      const path = '.github/workflows/tfwc.yml'
      await tfwc(['init', ...args], { cwd })
      const both = [path, '.github/workflows/tfwc-diff.yml']
      expect(await run(actionlint, both, { cwd })).toEqual(clean)
      write(cwd, { [path]: readTree(cwd)[path].replace('id: pages', 'id: other') })
      expect((await run(actionlint, [path], { cwd })).code).toBe(1)
    },
  )
})

// Running commands as a user would, outside the checkout.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'vitest'
import { onDisk, repository, run } from '#testing'

export const gitUrl = `git+${pathToFileURL(repository)}`

/** pnpm's own settings, which it passes to scripts, are not a user's. */
export const userEnv = Object.fromEntries(
  Object.keys(process.env)
    .filter((key) => /^p?npm_(?!config_(?:registry|cache))/i.test(key))
    .map((key) => [key, undefined]),
)

export async function succeed(command, args, cwd, more = {}) {
  const { code, stdout, stderr } = await run(command, args, { cwd, env: { ...userEnv, ...more } })
  expect(code, stdout + stderr).toBe(0)
  return stdout
}

/** The path of a new tarball of the command alone. */
export async function packStandalone() {
  const file = join(onDisk(), 'tfwc.tgz')
  await succeed(process.execPath, ['scripts/standalone.js', file], repository)
  return file
}

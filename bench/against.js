import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Build another commit of this repository in `folder`, and give the path of its command. */
export function buildCommit(commit, folder) {
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  mkdirSync(folder)
  const input = execFileSync('git', ['archive', '--end-of-options', commit], {
    cwd,
    maxBuffer: 2 ** 30,
  })
  execFileSync('tar', ['-x'], { cwd: folder, input })
  const { packageManager, bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  execFileSync('npx', ['-y', packageManager, 'install', '--frozen-lockfile'], { cwd: folder })
  execFileSync(process.execPath, ['scripts/bundle.js'], { cwd: folder })
  return join(folder, bin.tfwc)
}

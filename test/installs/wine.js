// Node for Windows, under Wine.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { onDisk } from '#testing'

const node = process.env.WINDOWS_NODE_PATH ?? ''
export const hasWine = existsSync(node) && spawnSync('wine', ['--version']).status === 0
export const wineNote = hasWine
  ? ''
  : ' (skipped: it needs Wine, and node.exe in WINDOWS_NODE_PATH)'

const home = onDisk()
const env = {
  ...process.env,
  WINEPREFIX: join(home, 'prefix'),
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  LANG: 'C.UTF-8',
}
let count = 0

/** Where Linux has a path of drive C. */
export const onC = (path) => join(env.WINEPREFIX, 'drive_c', path)

/** node.exe can't use a pipe of Linux, so its output goes to a file. */
function start(args, cwd) {
  const log = join(home, `${count++}.log`)
  const file = openSync(log, 'a')
  const child = spawn('wine', args, { cwd, env, stdio: ['ignore', file, file] })
  closeSync(file)
  const output = () => readFileSync(log, 'utf8')
  const ended = once(child, 'exit').then(([code]) => ({ code, output: output() }))
  return Object.assign(ended, {
    async says(pattern) {
      await expect.poll(output, { timeout: 60_000 }).toMatch(pattern)
      return pattern.exec(output())[0]
    },
    async stop() {
      child.kill()
      await ended
    },
  })
}

export const windowsNode = (args, cwd) => start([node, ...args], cwd)

export async function startWine() {
  await start(['wineboot', '-i'])
  await start(['winecfg', '-v', 'win10'])
}

/** Ends what runs in our prefix, and nothing else. */
export function stopWine() {
  spawnSync('wineserver', ['-k'], { env })
}

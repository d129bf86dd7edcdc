import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository } from './projects.js'

export const bin = join(
  repository,
  JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8')).bin.tfwc,
)

/** Run a program to its end. The promise also has the `child`, to kill. */
export function run(command, args, options = {}) {
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, ...options.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const output = { stdout: '', stderr: '' }
  for (const name of Object.keys(output)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  }
  const ended = new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, ...output })),
  )
  return Object.assign(ended, { child, output })
}

/** Run the built command line. */
export function tfwc(args, options) {
  return run(process.execPath, [bin, ...args], options)
}

/** `tfwc serve` on a free port. */
export async function served(args) {
  const { child, output } = tfwc(['serve', ...args, '--port', '0'])
  while (!output.stderr.includes('Serving at') && child.exitCode === null)
    await new Promise((resolve) => setTimeout(resolve, 50))
  return { url: /Serving at (\S+)/.exec(output.stderr)[1], stop: () => child.kill() }
}

import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const gnuTime = '/usr/bin/time'

export function median(values) {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)]
}

export function isInstalled(command) {
  return !spawnSync(command, ['--help']).error
}

/** One whole process. Peak memory needs GNU time. */
export function timeProcess(command, args, cwd) {
  const hasTime = process.platform === 'linux' && existsSync(gnuTime)
  const [program, ...rest] = hasTime ? [gnuTime, '-f', '%M', command, ...args] : [command, ...args]
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(program, rest, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr.slice(-2000)}`)
  return {
    seconds,
    stdout,
    megabytes: hasTime ? (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6 : Number.NaN,
  }
}

export function megabytesIn(folder) {
  const sizes = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)))
  return sizes.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0) / 1e6
}

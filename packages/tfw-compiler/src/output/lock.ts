import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { setTimeout } from 'node:timers/promises'

const patienceMilliseconds = 120_000

/** Wait for the lock at `path`, and return how to free it. One whose owner has died is taken over. */
export async function lock(path: string): Promise<(() => void) | undefined> {
  const owner = `${process.pid} ${hostname()}`
  const deadline = Date.now() + patienceMilliseconds
  while (Date.now() < deadline) {
    if (create(path, owner)) return () => rmSync(path, { force: true })
    // Taking over is guarded too, or two who wait would each remove the other's new lock.
    if (isAbandoned(path) && create(`${path}-takeover`, owner)) {
      if (isAbandoned(path)) rmSync(path, { force: true })
      rmSync(`${path}-takeover`, { force: true })
    } else {
      if (isAbandoned(`${path}-takeover`)) rmSync(`${path}-takeover`, { force: true })
      await setTimeout(40)
    }
  }
  return undefined
}

function create(path: string, owner: string): boolean {
  try {
    writeFileSync(path, owner, { flag: 'wx' })
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false
    // On a full disk the file is made and stays empty.
    if ((error as NodeJS.ErrnoException).code === 'ENOSPC') rmSync(path, { force: true })
    throw error
  }
}

function isAbandoned(path: string): boolean {
  try {
    const [pid, host] = readFileSync(path, 'utf8').split(' ')
    const age = Date.now() - statSync(path).mtimeMs
    // Its owner died before it wrote its name, or ran where we can't ask.
    if (host !== hostname()) return age > (host ? patienceMilliseconds / 2 : 2000)
    process.kill(Number(pid), 0)
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

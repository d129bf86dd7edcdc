// Renames that wait for a file which Windows holds, and that can be taken back together.
import { mkdirSync, renameSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'

/** Milliseconds between tries. A virus scanner or an indexer lets go within these. */
const pauses = [20, 50, 100, 200, 400, 800]

export function isHeld(error: unknown): boolean {
  return ['EPERM', 'EBUSY', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')
}

export async function move(from: string, to: string): Promise<void> {
  mkdirSync(dirname(to), { recursive: true })
  for (const pause of pauses) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!isHeld(error)) throw error
      await setTimeout(pause)
    }
  }
  renameSync(from, to)
}

export interface Moves {
  move(from: string, to: string): Promise<void>
  /** Returns whether all is as it was. `onVacated` hears of each place that a file has left. */
  undo(onVacated: (path: string) => void): Promise<boolean>
}

export function startMoves(): Moves {
  const done: [from: string, to: string][] = []
  return {
    async move(from, to) {
      await move(from, to)
      done.push([from, to])
    },
    async undo(onVacated) {
      try {
        for (const [from, to] of done.toReversed()) {
          await move(to, from)
          onVacated(to)
        }
        return true
      } catch {
        return false
      }
    },
  }
}

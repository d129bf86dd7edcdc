// Files are encoded and written on another thread, while this one makes the next ones.
import { Worker } from 'node:worker_threads'

export interface Writer {
  write(path: string, content: string | Uint8Array): Promise<void>
  /** Wait for every file. Throws what the system threw. */
  finish(): Promise<void>
}

// As text, so that it survives bundling.
const thread = `
const { mkdirSync, writeFileSync } = require('node:fs')
const { dirname } = require('node:path')
const { parentPort } = require('node:worker_threads')
const made = new Set()
parentPort.on('message', (batch) => {
  for (const [path, content] of batch) {
    if (!made.has(dirname(path))) mkdirSync(dirname(path), { recursive: true })
    made.add(dirname(path))
    writeFileSync(path, content)
  }
  parentPort.postMessage(0)
})`

const batchSize = 20
/** Bounds the memory that waits for a slow disk. */
const mostUnanswered = 20

export function startWriter(): Writer {
  const worker = new Worker(thread, {
    eval: true,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  })
  let batch: [string, string | Uint8Array][] = []
  let unanswered = 0
  let failure: unknown
  let wake = (): void => undefined
  worker.on('message', () => {
    unanswered--
    wake()
  })
  worker.on('error', (error) => {
    failure = error
    wake()
  })

  async function send(leaving: number): Promise<void> {
    worker.postMessage(batch)
    batch = []
    unanswered++
    while (!failure && unanswered > leaving) {
      await new Promise<void>((resolve) => {
        wake = resolve
      })
    }
    if (failure) throw failure
  }

  return {
    async write(path, content) {
      if (batch.push([path, content]) >= batchSize) await send(mostUnanswered)
    },
    finish: () => send(0).finally(() => worker.terminate()),
  }
}

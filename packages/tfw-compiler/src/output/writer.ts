// Files are encoded and written on another thread, while this one makes the next ones.
import { Worker } from 'node:worker_threads'

export interface Writer {
  write(path: string, content: string | Uint8Array): Promise<void>
  /** Wait for every file. Throws what the system threw. */
  finish(): Promise<void>
}

// As text, so that it survives bundling.
const thread = `
const { linkSync, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs')
const { dirname } = require('node:path')
const { parentPort, workerData: { stage, out } } = require('node:worker_threads')
const made = new Set()
const linked = new Set()
function isCarried(path, bytes) {
  try {
    const stats = lstatSync(out + path, { throwIfNoEntry: false })
    if (!stats?.isFile() || stats.size !== bytes.length || !readFileSync(out + path).equals(bytes)) return false
    linkSync(out + path, stage + path)
    linked.add(path.toLowerCase())
    return true
  } catch {
    return false
  }
}
parentPort.on('message', (batch) => {
  for (const [path, content, isOld] of batch) {
    if (!made.has(dirname(path))) mkdirSync(stage + dirname(path), { recursive: true })
    made.add(dirname(path))
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    if (!isOld || !isCarried(path, bytes)) {
      // Writing through a link would change the old site.
      if (linked.delete(path.toLowerCase())) rmSync(stage + path, { force: true })
      writeFileSync(stage + path, bytes)
    }
  }
  parentPort.postMessage(0)
})`

const batchSize = 20
/** Bounds the memory that waits for a slow disk. */
const mostUnanswered = 20

/** Writes into `stage`. A file of `ours` that `out` has with the same bytes is linked, so it keeps its time. */
export function startWriter(stage: string, out: string, ours: ReadonlySet<string>): Writer {
  const worker = new Worker(thread, {
    eval: true,
    execArgv: [],
    workerData: { stage, out },
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  })
  let batch: [path: string, content: string | Uint8Array, isOld: boolean][] = []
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
      if (batch.push([`/${path}`, content, ours.has(path)]) >= batchSize) await send(mostUnanswered)
    },
    finish: () => send(0).finally(() => worker.terminate()),
  }
}

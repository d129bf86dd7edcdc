import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Compilation } from 'tfw-compiler'
import { gatherEntries, indexPages } from 'tfw-compiler/internal'
import { assetUrl } from './assets.ts'

/** Below this many characters, starting a thread costs more than it saves. */
const worthAThread = 500_000

export async function buildSearchIndex(compilation: Compilation): Promise<Map<string, Uint8Array>> {
  const { pages } = compilation
  if (pages.reduce((sum, { text }) => sum + text.length, 0) < worthAThread)
    return indexPages(compilation)
  const worker = new Worker(assetUrl('search-thread.mjs'), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  })
  for (const page of pages) worker.postMessage(gatherEntries(compilation, page))
  worker.postMessage(null)
  const [files] = await once(worker, 'message')
  return files
}

import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { type Compilation, searchEntriesOf } from 'tfw-compiler'
import { buildIndex } from 'tfw-search'
import { assetUrl } from './assets.ts'

/** Below this many characters, starting a thread costs more than it saves. */
const worthAThread = 500_000

export async function buildSearchIndex(compilation: Compilation): Promise<Map<string, Uint8Array>> {
  const { pages } = compilation
  if (pages.reduce((sum, { text }) => sum + text.length, 0) < worthAThread)
    return buildIndex(pages.map((page) => searchEntriesOf(compilation, page)))
  const worker = new Worker(assetUrl('search-thread.mjs'), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  })
  for (const page of pages) worker.postMessage(searchEntriesOf(compilation, page))
  worker.postMessage(null)
  const [files] = await once(worker, 'message')
  return files
}

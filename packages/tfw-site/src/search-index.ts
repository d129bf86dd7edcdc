import { Worker } from 'node:worker_threads'
import type { Compilation } from 'tfw-compiler'
import { gatherEntries } from 'tfw-compiler/internal'
import { invert } from 'tfw-compiler/search'
import { assetUrl } from './assets.ts'

/** Below this many entries, starting a thread costs more than it saves. */
const worthAThread = 2000

export async function buildSearchIndex(compilation: Compilation): Promise<Map<string, string>> {
  const material = gatherEntries(compilation)
  if (material.entries.length < worthAThread) return invert(material)
  return new Promise((resolve, reject) => {
    new Worker(assetUrl('search-thread.mjs'), { workerData: material, execArgv: [] })
      .once('message', resolve)
      .once('error', reject)
  })
}

import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { type Compilation, searchEntriesOf } from 'tfw-compiler'
import { digestOf } from 'tfw-compiler/internal/core'
import { createIndexer, type EarlierIndex, type PageEntries } from 'tfw-search'
import { assetUrl } from './assets.ts'

/** Below this many characters, starting a thread costs more than it saves. */
const worthAThread = 500_000

interface KeptIndex extends EarlierIndex {
  /** Of each page's entries. */
  readonly digests: readonly string[]
}

type Files = Map<string, Uint8Array>

interface Indexing {
  add(page: PageEntries, same: number | undefined): void
  finish(): Files | Promise<Files>
}

function onThread(earlier: EarlierIndex | undefined): Indexing {
  const worker = new Worker(assetUrl('search-thread.mjs'), {
    execArgv: [],
    workerData: earlier,
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  })
  return {
    add: (page, same) => worker.postMessage([page, same]),
    async finish() {
      worker.postMessage(null)
      return (await once(worker, 'message'))[0]
    },
  }
}

export async function buildSearchIndex(compilation: Compilation): Promise<Files> {
  const { pages, project } = compilation
  const [earlier, keep] = project.cache?.last<KeptIndex>('search') ?? []
  const places = new Map(earlier?.digests.map((digest, place) => [digest, place]))
  const isLarge =
    pages.reduce((sum, page) => sum + (page.role ? 0 : page.text.length), 0) >= worthAThread
  const indexer = isLarge ? onThread(earlier) : createIndexer(earlier)
  const digests: string[] = []
  const sizes: number[] = []
  for (const page of pages) {
    const entries = searchEntriesOf(compilation, page)
    const digest = keep ? digestOf(JSON.stringify(entries)) : ''
    indexer.add(entries, places.get(digest))
    digests.push(digest)
    sizes.push(entries.entries.length)
  }
  const files = await indexer.finish()
  if (keep && String(digests) !== String(earlier?.digests)) {
    const shards = [...files].flatMap(([name, bytes]) => (name.startsWith('terms-') ? [bytes] : []))
    keep({ shards, sizes, digests })
  }
  return files
}

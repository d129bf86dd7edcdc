// The thread that inverts the index while the main one renders pages. `null` ends the pages.
import { parentPort } from 'node:worker_threads'
import { createIndexer } from 'tfw-search'

const indexer = createIndexer()

parentPort?.on('message', (page) => {
  if (page) return indexer.add(page)
  const files = indexer.finish()
  parentPort?.postMessage(
    files,
    [...files.values()].map(({ buffer }) => buffer as ArrayBuffer),
  )
  parentPort?.close()
})

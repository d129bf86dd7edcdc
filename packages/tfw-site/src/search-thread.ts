// The thread that inverts the index while the main one renders pages. `null` ends the pages.
import { parentPort, workerData } from 'node:worker_threads'
import { createIndexer } from 'tfw-search'

const indexer = createIndexer(workerData)

parentPort?.on('message', (page) => {
  if (page) return indexer.add(page[0], page[1])
  const files = indexer.finish()
  parentPort?.postMessage(
    files,
    [...files.values()].map(({ buffer }) => buffer as ArrayBuffer),
  )
  parentPort?.close()
})

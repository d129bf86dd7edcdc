// The thread that inverts the index while the main one renders pages. `null` ends the pages.
import { parentPort } from 'node:worker_threads'
import { createInverter } from 'tfw-compiler/search'

const inverter = createInverter()

parentPort?.on('message', (page) => {
  if (page) return inverter.add(page)
  const files = inverter.finish()
  parentPort?.postMessage(
    files,
    [...files.values()].map(({ buffer }) => buffer as ArrayBuffer),
  )
  parentPort?.close()
})

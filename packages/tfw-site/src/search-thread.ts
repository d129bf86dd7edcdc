// The entry of the thread that inverts the index while the main one renders pages.
import { parentPort, workerData } from 'node:worker_threads'
import { invert } from 'tfw-compiler/search'

parentPort?.postMessage(invert(workerData))

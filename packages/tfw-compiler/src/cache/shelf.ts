// All stored results of one kind, as one file: their bytes, then an index, then the index's place
// and hash. A new file takes the old one's place by a rename, so no reader sees half of one.
import {
  closeSync,
  copyFileSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeSync,
} from 'node:fs'
import { attempt } from 'tfw-project/internal/cache'
import { hashOf } from './digest.ts'

export interface Entry {
  readonly given: string
  readonly stamp: string
  /** Each answer that was read, as its id and its version. */
  readonly versions: readonly string[]
  /** What was read of each, where that is less than all. */
  readonly parts: Blob | undefined
  readonly value: Blob
}

export interface Blob {
  readonly at: number
  readonly length: number
  readonly hash: string
  /** It is in the file that is being written. */
  readonly isNew?: boolean
}

export interface Shelf {
  get(key: string): Entry | undefined
  set(key: string, entry: Entry): void
  /** So that a damaged one is made again. */
  delete(entry: Entry): void
  /** Nothing where the bytes are gone or damaged. */
  read(blob: Blob): Buffer | undefined
  add(bytes: Uint8Array): Blob
  /** Returns whether there was anything new. Throws what the system throws. */
  save(): boolean
  close(): void
}

type StoredBlob = [at: number, length: number, hash: string]
type StoredEntry = [
  key: string,
  age: number,
  given: string,
  stamp: string,
  versions: number[],
  value: StoredBlob,
  parts?: StoredBlob,
]

/** The index's offset in twelve digits, and its hash. */
const footerLength = 34
/** What no run has asked for in this many saves is of a file that is gone. */
const oldestAge = 20
const leastUsed = 0.75
const batchLength = 1 << 20

export function openShelf(path: string): Shelf {
  const draftPath = `${path}.${process.pid}.tmp`
  const entries = new Map<string, Entry>()
  const ages = new Map<string, number>()
  let old = attempt(() => openSync(path, 'r'))
  let draft: number | undefined
  let batch: Uint8Array[] = []
  let [written, length] = [0, 0]
  let hasChanged = false
  /** The new file starts as a copy of the old one's bytes, unless too many of those are of no use. */
  let isCopied = false

  function bytesAt(file: number, at: number, count: number): Buffer {
    const bytes = Buffer.allocUnsafe(count)
    return bytes.subarray(0, readSync(file, bytes, 0, count, at))
  }

  function load(file: number): void {
    const end = fstatSync(file).size - footerLength
    const footer = String(bytesAt(file, end, footerLength))
    const start = Number(footer.slice(0, 12))
    const index = bytesAt(file, start, end - start)
    if (hashOf(index) !== footer.slice(12)) return
    const [versions, stored] = JSON.parse(String(index)) as [string[], StoredEntry[]]
    const blobOf = ([at, length, hash]: StoredBlob): Blob => ({ at, length, hash })
    for (const [key, age, given, stamp, read, value, parts] of stored) {
      ages.set(key, age + 1)
      entries.set(key, {
        given,
        stamp,
        versions: read.map((each) => versions[each] as string),
        value: blobOf(value),
        parts: parts && blobOf(parts),
      })
    }
    const used = stored.reduce((sum, each) => sum + each[5][1] + (each[6]?.[1] ?? 0), 0)
    isCopied = used > start * leastUsed
    if (isCopied) written = length = start
  }

  function flush(): void {
    if (draft === undefined && isCopied) copyFileSync(path, draftPath)
    draft ??= openSync(draftPath, isCopied ? 'r+' : 'w+', 0o600)
    const bytes = Buffer.concat(batch)
    for (let done = 0; done < bytes.length; )
      done += writeSync(draft, bytes, done, bytes.length - done, written + done)
    written += bytes.length
    batch = []
  }

  function append(bytes: Uint8Array): number {
    batch.push(bytes)
    length += bytes.length
    if (length - written > batchLength) flush()
    return length - bytes.length
  }

  function close(): void {
    for (const file of [old, draft]) if (file !== undefined) attempt(() => closeSync(file))
    if (draft !== undefined) attempt(() => rmSync(draftPath, { force: true }))
    old = draft = undefined
    written = length
  }

  attempt(() => old !== undefined && load(old))
  return {
    get(key) {
      ages.delete(key)
      return entries.get(key)
    },
    set(key, entry) {
      entries.set(key, entry)
      hasChanged = true
    },
    delete({ value }) {
      for (const [key, each] of entries) if (each.value === value) entries.delete(key)
      hasChanged = true
    },
    read({ at, length, hash, isNew }) {
      // After `close` the file may be another run's, which the hash then tells.
      const bytes = attempt(() => {
        if (isNew && at + length > written) flush()
        if (isNew) return bytesAt(draft as number, at, length)
        const file = old ?? openSync(path, 'r')
        try {
          return bytesAt(file, at, length)
        } finally {
          if (file !== old) closeSync(file)
        }
      })
      return bytes && hashOf(bytes) === hash ? bytes : undefined
    },
    add: (bytes) => ({ at: append(bytes), length: bytes.length, hash: hashOf(bytes), isNew: true }),
    save() {
      if (!hasChanged) return false
      const places = new Map<string, number>()
      const placeOf = (version: string): number => {
        if (!places.has(version)) places.set(version, places.size)
        return places.get(version) as number
      }
      const carry = (blob: Blob): StoredBlob => {
        const at =
          blob.isNew || isCopied ? blob.at : append(bytesAt(old as number, blob.at, blob.length))
        // Those who hold the blob may still read it, from the new file.
        Object.assign(blob, { at, isNew: false })
        return [at, blob.length, blob.hash]
      }
      const stored = [...entries].flatMap(([key, entry]): StoredEntry[] => {
        const { given, stamp, versions, value, parts } = entry
        const age = ages.get(key) ?? 0
        if (age > oldestAge) return []
        const head = [key, age, given, stamp, versions.map(placeOf), carry(value)] as const
        return [parts ? [...head, carry(parts)] : [...head]]
      })
      const index = Buffer.from(JSON.stringify([[...places.keys()], stored]))
      append(Buffer.from(String(append(index)).padStart(12, '0') + hashOf(index)))
      flush()
      ftruncateSync(draft as number, length)
      // Windows replaces no file that is open.
      for (const file of [old, draft]) if (file !== undefined) closeSync(file)
      old = draft = undefined
      try {
        renameSync(draftPath, path)
      } finally {
        rmSync(draftPath, { force: true })
      }
      return true
    },
    close,
  }
}

import { isDeepStrictEqual } from 'node:util'
import { type Signal, signal } from '@preact/signals-core'
import { limits } from './limits.ts'
import { sortBy } from './order.ts'
import type { Entry, Storage } from './storage.ts'
import { note, unrepeatable } from './trace.ts'

export type Content =
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  | { readonly kind: 'missing' }
  | { readonly kind: 'too-large'; readonly size: number }
  | { readonly kind: 'unreadable'; readonly code: string }

export interface Folder {
  readonly entries: readonly Entry[]
  /** The system's code for why it could not be listed. */
  readonly failure?: string
}

/** A storage that reads each thing once, and notices changes when asked to. */
export interface Store {
  readonly storage: Storage
  folder(path: string): Folder
  content(path: string): Content
  /** Plain data from outside the storage, which each refresh loads again. */
  poll<T>(key: string, load: () => T): T
  /** Take a text in place of a file's, or with none go back to the file. Returns whether that changed it. */
  override(path: string, text: string | undefined): boolean
  /** Whether anything that was read has changed. */
  refresh(): boolean
}

interface Slot {
  stamp: string | undefined
  isOverridden?: boolean
  readonly cell: Signal<unknown>
  readonly load: (size: number | undefined) => unknown
}

export function createStore(storage: Storage): Store {
  const folders = new Map<string, Slot>()
  const files = new Map<string, Slot>()
  const polled = new Map<string, { cell: Signal<unknown>; load: () => unknown }>()

  function stat(path: string): ReturnType<Storage['stat']> {
    try {
      return storage.stat(path)
    } catch {
      // Let the read fail, with the better message.
      return { size: 0 }
    }
  }

  function watch<T>(slots: Map<string, Slot>, path: string, load: (size?: number) => T): T {
    let slot = slots.get(path)
    if (!slot) {
      const stats = stat(path)
      slot = { stamp: stats?.stamp, cell: signal(load(stats?.size)), load }
      slots.set(path, slot)
    }
    note(unrepeatable)
    return slot.cell.value as T
  }

  function list(path: string, exists: boolean): Folder {
    try {
      return { entries: exists ? sortBy(storage.list(path), (entry) => entry.name) : [] }
    } catch (error) {
      return { entries: [], failure: codeOf(error) }
    }
  }

  function read(path: string, size: number | undefined): Content {
    if (size === undefined) return { kind: 'missing' }
    if (size > limits.fileBytes) return { kind: 'too-large', size }
    try {
      return { kind: 'bytes', bytes: storage.read(path) }
    } catch (error) {
      return { kind: 'unreadable', code: codeOf(error) }
    }
  }

  const content = (path: string): Content => watch(files, path, (size) => read(path, size))

  return {
    storage,
    folder: (path) => watch(folders, path, (size) => list(path, size !== undefined)),
    content,
    override(path, text) {
      const known = content(path)
      const slot = files.get(path) as Slot
      const bytes = text === undefined ? undefined : Buffer.from(text)
      const next: Content = !bytes
        ? read(path, stat(path)?.size)
        : bytes.length > limits.fileBytes
          ? { kind: 'too-large', size: bytes.length }
          : { kind: 'bytes', bytes }
      slot.isOverridden = bytes !== undefined
      slot.stamp = undefined
      if (isDeepStrictEqual(next, known)) return false
      slot.cell.value = next
      return true
    },
    poll<T>(key: string, load: () => T): T {
      const slot = polled.get(key) ?? { cell: signal(load()), load }
      polled.set(key, slot)
      note(unrepeatable)
      return slot.cell.value as T
    },
    refresh() {
      let hasChanged = false
      const update = (cell: Signal<unknown>, next: unknown): void => {
        if (isDeepStrictEqual(next, cell.peek())) return
        cell.value = next
        hasChanged = true
      }
      for (const { cell, load } of polled.values()) update(cell, load())
      for (const [path, slot] of [...folders, ...files]) {
        if (slot.isOverridden) continue
        const stats = stat(path)
        if (slot.stamp !== undefined && slot.stamp === stats?.stamp) continue
        slot.stamp = stats?.stamp
        update(slot.cell, slot.load(stats?.size))
      }
      return hasChanged
    },
  }
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? String(error)
}

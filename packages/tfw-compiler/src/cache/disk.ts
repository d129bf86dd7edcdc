// The cache's folder: one folder in it for each project and way of opening it.
import { readdirSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import type { Project } from 'tfw-project'
import { attempt, type ProjectCache, tracing } from 'tfw-project/internal/cache'
import { digestOf } from './digest.ts'
import { isOwnFolder } from './folder.ts'
import { cachesOn } from './project-cache.ts'
import { openShelf, type Shelf } from './shelf.ts'

interface Use {
  /** The options that its results depend on. */
  readonly variant: unknown
  /** Its project doesn't change. */
  readonly isFixed: boolean
  /** It borrows the results of today's files, as a commit does, and stores none over them. */
  readonly isGuest: boolean
}

export interface Cache {
  /** For one compiler. */
  forSite(use: Use): (root: string, project: () => Project) => ProjectCache
  /** Write what is new. Afterwards the cache is only read. */
  save(): void
  /** For each kind of result, how many were used again and how many were made. */
  readonly counts: Map<string, [reused: number, made: number]>
}

export const cacheLimits = { bytes: 512 * 2 ** 20, folders: 100 }

const rest = 1500

/** `build` tells this code from any other, whose results may differ. */
export function openCache(folder: string, build: string, limits = cacheLimits): Cache {
  tracing.isOn = true
  const places = new Map<string, Map<string, Shelf> | undefined>()
  const counts: Cache['counts'] = new Map()
  let isSaved = false
  let timer: NodeJS.Timeout | undefined

  function shelfAt(place: string, kind: string): Shelf | undefined {
    if (!places.has(place)) places.set(place, isOwnFolder(place) ? new Map() : undefined)
    const shelves = places.get(place)
    if (shelves && !shelves.has(kind)) {
      const shelf = openShelf(join(place, kind))
      if (isSaved) shelf.close()
      shelves.set(kind, shelf)
    }
    return shelves?.get(kind)
  }

  const cache: Cache = {
    counts,
    forSite({ variant, isFixed, isGuest }) {
      let first: (() => Project) | undefined
      let isFrozen = false
      let place: string | undefined
      const caches = cachesOn(
        {
          shelfFor(kind) {
            place ??= join(
              folder,
              digestOf([build, first?.().group.members[0]?.project.root, variant]),
            )
            return shelfAt(place, kind)
          },
          isWritable: () => !isSaved && !isGuest && !isFrozen,
          freeze() {
            isFrozen = true
          },
          count(kind, isReused) {
            // A server may never exit in good order, so it saves at its first rest.
            if (!isFixed && !isSaved)
              timer = timer?.refresh() ?? setTimeout(cache.save, rest).unref()
            const [reused, made] = counts.get(kind) ?? [0, 0]
            counts.set(kind, isReused ? [reused + 1, made] : [reused, made + 1])
          },
        },
        isFixed,
      )
      return (root, project) => {
        first ??= project
        return caches(root, project)
      }
    },
    save() {
      if (isSaved) return
      isSaved = true
      let hasGrown = false
      for (const [place, shelves] of places) {
        for (const shelf of shelves?.values() ?? []) {
          if (attempt(shelf.save)) hasGrown = true
          shelf.close()
        }
        if (shelves) attempt(() => utimesSync(place, new Date(), new Date()))
      }
      if (hasGrown) attempt(() => prune(folder, limits))
    },
  }
  return cache
}

const day = 86_400_000

/** The folders that were used last are kept. A draft that old is of a run that was killed. */
function prune(folder: string, limits: typeof cacheLimits): void {
  const all = readdirSync(folder).flatMap((name) => {
    const path = join(folder, name)
    return attempt(() => ({ path, time: statSync(path).mtimeMs, files: readdirSync(path) })) ?? []
  })
  let bytes = 0
  for (const [index, { path, files }] of all
    .sort((left, right) => right.time - left.time)
    .entries()) {
    for (const name of files) {
      const stats = attempt(() => statSync(join(path, name)))
      if (stats && name.endsWith('.tmp') && Date.now() - stats.mtimeMs > day)
        attempt(() => rmSync(join(path, name)))
      else bytes += stats?.size ?? 0
    }
    if (index >= limits.folders || bytes > limits.bytes)
      attempt(() => rmSync(path, { recursive: true, force: true }))
  }
}

// The cache as a project sees it: its named results and its documents, each watched for what is
// read of it.
import { deserialize } from 'node:v8'
import type { Project } from 'tfw-project'
import { attempt, type ProjectCache, questions, readers, trace } from 'tfw-project/internal/cache'
import { lazy } from '../lazy.ts'
import { type Answer, mark } from './answer.ts'
import { digestOf, hashOf } from './digest.ts'
import { answerOf, shown } from './shown.ts'
import { apart, createKeeper, type Shelves } from './stored.ts'
import { type WatchedDocument, watchDocument } from './watched-document.ts'

/** For the projects of one site. With `isFixed`, they don't change. */
export function cachesOn(
  shelves: Shelves,
  isFixed: boolean,
): (root: string, project: () => Project) => ProjectCache {
  const projects = new Map<string, (name: string, key: string) => Answer | undefined>()
  const keep = createKeeper(
    shelves,
    (id) => {
      const [project = '', name = '', ...key] = id.split('\0')
      return projects.get(project)?.(name, key.join('\0'))
    },
    isFixed,
  )

  /** Keeps what `make` gave for each key, while `ask` answers the same. */
  function latest<T, Made>(
    ask: (key: string) => T,
    make: (key: string, value: T) => Made,
  ): (key: string) => Made {
    const known = new Map<string, { value: T; made: Made }>()
    return (key) => {
      const last = known.get(key)
      if (last && isFixed) return last.made
      const value = apart(undefined, () => ask(key))
      if (last && last.value === value) return last.made
      if (last) shelves.freeze()
      const made = make(key, value)
      known.set(key, { value, made })
      return made
    }
  }

  return (root, projectOf) => {
    const prefix = hashOf(root).slice(0, 8)
    const idOf = (name: string, key: string): string => `${prefix}\0${name}\0${key}`
    const askers = new Map<string, (key: string) => Answer>()
    let documentAt: ((path: string) => WatchedDocument) | undefined

    projects.set(prefix, (name, key) => {
      const reader = readers.get(name)
      if (reader) return documentAt?.(key).readingBy(reader)
      if (!askers.has(name)) questions.get(name)?.(projectOf(), key)
      return askers.get(name)?.(key)
    })

    return {
      named(as, ask) {
        const answerAt = latest(ask, (key, value) =>
          answerOf(
            idOf(as.name, key),
            lazy(() => attempt(() => digestOf(value))),
            () => value,
          ),
        )
        askers.set(as.name, answerAt)
        return (key) => shown(answerAt(key), as, mark.version)
      },
      documents(load) {
        const watched = latest(load, (path, own) =>
          watchDocument(own, {
            idOf: (name) => idOf(name, path),
            // What is stored is of today's text, and an editor may ask about an older one.
            keep: (kind, compute) =>
              isFixed || trace(undefined, () => load(path)) === own
                ? keep({ kind, key: `${prefix}\0${path}`, given: '', compute })
                : { stamp: undefined, value: compute },
          }),
        )
        documentAt = watched
        askers.set('document', (path) => watched(path).answer)
        return (path) => shown(watched(path).answer, {}, mark.exists)
      },
      stored: (job) => keep({ ...job, key: `${prefix}\0${job.key}` }),
      last<T>(kind: string) {
        const shelf = shelves.shelfFor(kind)
        const entry = shelf?.get(prefix)
        const bytes = entry && shelf?.read(entry.value)
        const keepNext = (next: T): void => {
          if (entry) shelf?.delete(entry)
          keep({ kind, key: prefix, given: '', compute: () => next })
        }
        return [bytes && (deserialize(bytes) as T), keepNext]
      },
    }
  }
}

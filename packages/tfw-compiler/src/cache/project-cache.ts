// The cache as a project sees it: its named results and its documents, each watched for what is
// read of it.
import { deserialize } from 'node:v8'
import type { Document, Project } from 'tfw-project'
import {
  type Named,
  note,
  type ProjectCache,
  questions,
  type Reader,
  readers,
  trace,
} from 'tfw-project/internal/cache'
import { lazy } from '../lazy.ts'
import { type Answer, mark, type Part, partOf, tableOf } from './answer.ts'
import { digestOf, hashOf } from './digest.ts'
import { attempt } from './shelf.ts'
import { apart, createKeeper, type Shelves } from './stored.ts'

/** An answer, with what its readers are handed. */
interface Shown<T = unknown> extends Answer<T> {
  /** What each of them has read by asking at all. */
  asked?: Part
  table?: T | null
}

function answerOf<T>(
  id: string,
  version: () => string | undefined,
  value: () => T,
  of?: Document,
): Shown<T> {
  return { id, version, value, parts: undefined, of }
}

/** `whole` is the mark under which a reader of all of it is noted. */
function shown<T>(answer: Shown<T>, { isTable }: Named, whole: string): T {
  if (isTable && answer.table === undefined) answer.table = tableOf(answer) ?? null
  if (answer.table) return answer.table
  answer.asked ??= partOf(answer, whole)
  note(answer.asked)
  return answer.value()
}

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

  return (root, projectOf) => {
    const prefix = `${hashOf(root).slice(0, 8)}`
    const idOf = (name: string, key: string): string => `${prefix}\0${name}\0${key}`
    const askers = new Map<string, (key: string) => Answer>()
    const readingsOf = new WeakMap<Document, (reader: Reader<unknown>) => Shown>()
    let load: Project['document'] = () => undefined
    /** The document whose reader is running. That one may keep what it is handed. */
    let inHand: Document | undefined

    projects.set(prefix, (name, key) => {
      const reader = readers.get(name)
      if (reader) {
        const document = projectOf().document(key)
        return document && readingsOf.get(document)?.(reader)
      }
      if (!askers.has(name)) questions.get(name)?.(projectOf(), key)
      return askers.get(name)?.(key)
    })

    /** The latest answer for each key. */
    function register<T>(
      name: string,
      ask: (key: string) => T,
      make: (id: string, value: T) => Shown<T>,
    ): (key: string) => Shown<T> {
      const latest = new Map<string, Shown<T>>()
      const answerAt = (key: string): Shown<T> => {
        let answer = latest.get(key)
        if (answer && isFixed) return answer
        const value = apart(undefined, () => ask(key))
        if (answer && answer.value() !== value) shelves.freeze()
        if (!answer || answer.value() !== value) {
          answer = make(idOf(name, key), value)
          latest.set(key, answer)
        }
        return answer
      }
      askers.set(name, answerAt)
      return answerAt
    }

    function readingOf(document: Document, text: Answer, reader: Reader<unknown>): Shown {
      const id = idOf(reader.name, document.path)
      const compute = (): unknown => {
        const outer = inHand
        inHand = document
        try {
          return reader.compute(document)
        } finally {
          inHand = outer
        }
      }
      if (!reader.isStored) return answerOf(id, text.version, lazy(compute), document)
      // What is stored is of today's text, and an editor may ask about an older one.
      if (!isFixed && trace(undefined, () => load(document.path)) !== document)
        return answerOf(id, () => undefined, lazy(compute), document)
      const key = `${prefix}\0${document.path}`
      const { stamp, value } = keep({ kind: reader.name, key, given: '', compute })
      return answerOf(id, () => stamp, lazy(value), document)
    }

    /** From now on, the document tells who reads its text or its tree. */
    function follow(id: string, document: Document | undefined): Shown<Document | undefined> {
      if (!document)
        return answerOf(
          id,
          () => 'none',
          () => undefined,
        )
      const { text, findings, tree, read, parse } = document
      const faults = findings.length > 0 ? digestOf(findings.slice()) : ''
      const answer = answerOf(
        id,
        lazy(() => hashOf(text) + faults),
        () => document,
      )
      const all = partOf(answer, mark.version)
      const noted = <T>(value: T): T => {
        note(all)
        return value
      }
      const readings = new Map<Reader<unknown>, Shown>()
      const readingBy = (reader: Reader<unknown>): Shown => {
        let reading = readings.get(reader)
        if (!reading) {
          reading = readingOf(document, answer, reader)
          readings.set(reader, reading)
        }
        return reading
      }
      readingsOf.set(document, readingBy)
      const members: Partial<Document> = {
        get text() {
          return noted(text)
        },
        get findings() {
          return noted(findings)
        },
        tree: () => noted(tree)(),
        read: (reader) => noted(read)(reader),
        parse: () => noted(parse)(),
        cached<T>(reader: Reader<T>): T {
          const reading = readingBy(reader) as Shown<T>
          if (inHand !== document) return shown(reading, reader, mark.whole)
          note(partOf(reading, mark.version))
          return reading.value()
        },
      }
      Object.defineProperties(document, Object.getOwnPropertyDescriptors(members))
      return answer
    }

    return {
      named(as, ask) {
        const answerAt = register(as.name, ask, (id, value) =>
          answerOf(
            id,
            lazy(() => attempt(() => digestOf(value))),
            () => value,
          ),
        )
        return (key) => shown(answerAt(key), as, mark.version)
      },
      documents(given) {
        load = given
        const followed = new WeakMap<Document, Shown<Document | undefined>>()
        const answerAt = register('document', given, (id, document) => {
          const answer = (document && followed.get(document)) ?? follow(id, document)
          if (document) followed.set(document, answer)
          return answer
        })
        return (path) => shown(answerAt(path), { name: 'document' }, mark.exists)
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

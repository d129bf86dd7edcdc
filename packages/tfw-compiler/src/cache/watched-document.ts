// A document that notes who reads its text or its tree. It is another object than the one that the
// gate has read, so that nothing which was cached for that one passes unnoted.
import type { Document } from 'tfw-project'
import { note, type Reader, type Stored } from 'tfw-project/internal/cache'
import { lazy } from '../lazy.ts'
import { mark, partOf } from './answer.ts'
import { digestOf, hashOf } from './digest.ts'
import { answerOf, type Shown, shown } from './shown.ts'

export interface WatchedDocument {
  readonly answer: Shown<Document | undefined>
  readingBy(reader: Reader<unknown>): Shown | undefined
}

export interface Keeping {
  idOf(name: string): string
  keep(kind: string, compute: () => unknown): Stored<unknown>
}

/** The document whose reader is running. That one may keep what it is handed. */
let inHand: Document | undefined

export function watchDocument(own: Document | undefined, { idOf, keep }: Keeping): WatchedDocument {
  if (!own)
    return {
      answer: answerOf(
        idOf('document'),
        () => 'none',
        () => undefined,
      ),
      readingBy: () => undefined,
    }
  // Parsing may add a fault, which the text decides.
  const faults = own.findings.length > 0 ? digestOf(own.findings.slice()) : ''
  const answer = answerOf(
    idOf('document'),
    lazy(() => hashOf(own.text) + faults),
    () => document,
  )
  const all = partOf(answer, mark.version)
  const whole = (): Document => {
    note(all)
    return own
  }
  const readings = new Map<Reader<unknown>, Shown>()

  function readingOf(reader: Reader<unknown>): Shown {
    const compute = (): unknown => {
      const outer = inHand
      inHand = document
      try {
        return reader.compute(document)
      } finally {
        inHand = outer
      }
    }
    if (!reader.isStored)
      return answerOf(idOf(reader.name), answer.version, lazy(compute), document)
    const { stamp, value } = keep(reader.name, compute)
    return answerOf(idOf(reader.name), () => stamp, lazy(value), document)
  }

  function readingBy(reader: Reader<unknown>): Shown {
    let reading = readings.get(reader)
    if (!reading) {
      reading = readingOf(reader)
      readings.set(reader, reading)
    }
    return reading
  }

  const document: Document = {
    path: own.path,
    get text() {
      return whole().text
    },
    get findings() {
      return whole().findings
    },
    tree: () => whole().tree(),
    read: (reader) => whole().read(reader),
    parse: () => whole().parse(),
    hasParsed: own.hasParsed,
    cached<T>(reader: Reader<T>): T {
      const reading = readingBy(reader) as Shown<T>
      if (inHand !== document) return shown(reading, reader, mark.whole)
      note(partOf(reading, mark.version))
      return reading.value()
    },
  }
  return { answer, readingBy }
}

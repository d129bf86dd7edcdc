// TFW's words, for the scanner.
import { weakMemoize } from 'tfw-project/data'
import { phaseKey } from 'tfw-project/tfw'
import { words } from 'tfw-project/words'
import type { Grammar } from '../scan/grammar.ts'
import type { Mention, Said } from '../scan/mention.ts'
import { formsOf } from './forms.ts'
import { taskInPath } from './id.ts'
import { inTask } from './page-name.ts'
import type { Vocabulary } from './vocabulary.ts'

const grammarsOf = weakMemoize((_: Vocabulary) => new Map<string, Grammar>())

/** `external` has the prefixes that link outside. */
export function grammarOf(vocabulary: Vocabulary, external: readonly string[]): Grammar {
  const key = JSON.stringify(external)
  const grammar = grammarsOf(vocabulary).get(key) ?? {
    forms: formsOf(vocabulary, external),
    plainWords: words('phase'),
    readName: (name, atoms) => readName(vocabulary, name, atoms),
    nextPage(page, member, countOn) {
      if (page.phase)
        return Boolean(page.task) && !/\d/.test(member) && inTask({ phase: phaseKey(member) }, page)
      const task = page.task && countOn(page.task)
      return task ? inTask({ task }) : undefined
    },
  }
  grammarsOf(vocabulary).set(key, grammar)
  return grammar
}

/** A file's name, stem or path, a task's id or a record's. */
function readName(
  { records }: Vocabulary,
  name: string,
  atoms: () => readonly Mention[],
): Said | undefined {
  const asFile = { page: { kind: 'file', file: name } } as const
  if (/\.(?:md|markdown)$/i.test(name)) return asFile
  if (records.includes(name)) return { spot: { kind: 'id', id: name } }
  if (name.includes(' ')) return undefined
  const [atom, second] = name.includes('#') ? [] : atoms()
  const isWhole = atom?.start === 0 && atom.end >= name.replace(/\/$/, '').length
  if (isWhole && atom.page.task && !atom.page.isForeign) return { page: atom.page }
  const isFile =
    (isWhole && atom.page.file) ||
    (atom?.page.type && second?.page.task && second.end === name.length)
  // A path into another project cites nothing, but says whose pages the text is about.
  return isFile || taskInPath(name) ? asFile : undefined
}

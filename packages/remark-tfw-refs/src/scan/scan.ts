import { plainHyphens, weakMemoize } from 'tfw-project/internal'
import type { Options } from '../options.ts'
import { familyForm, formsOf } from './forms.ts'
import { joinAtoms } from './join.ts'
import { createLexer, type Lexer } from './lex.ts'
import type { Passage } from './passage.ts'
import { type Phrase, phraseAt, type Reference } from './phrase.ts'
import type { PassageReader, Segment } from './read.ts'
import type { Vocabulary } from './vocabulary.ts'

export interface Scanner extends Pick<PassageReader, 'atomsIn'> {
  /** A piece of plain text, with nothing around it. */
  text(text: string): Passage
}

const scannersOf = weakMemoize((_: Vocabulary) => new Map<string, Scanner>())

/** Compiling the patterns is costly, so a project keeps its scanner. */
export function scannerFor(vocabulary: Vocabulary, options: Options): Scanner {
  const external = Object.keys(options.external ?? {})
  const families = Object.keys(options.families ?? {})
  const key = `${external} ${families}`
  const forms = () =>
    vocabulary.isPlain ? [familyForm(families)] : formsOf(vocabulary, { external, families })
  const scanner = scannersOf(vocabulary).get(key) ?? createScanner(vocabulary, createLexer(forms()))
  scannersOf(vocabulary).set(key, scanner)
  return scanner
}

const alone = {
  line: 0,
  isDeclaring: false,
  entry: undefined,
  place: 0,
  above: [],
  header: '',
  heading: '',
}

function createScanner(vocabulary: Vocabulary, lex: Lexer): Scanner {
  /** A file's name, stem or path, a task's id or a record's. */
  function readName(name: string, [atom, second]: readonly Phrase[]): Reference | undefined {
    if (vocabulary.records.includes(name)) return { id: name }
    if (name.includes(' ') || name.includes('#')) return undefined
    const isWhole = atom?.start === 0 && atom.end >= name.replace(/\/$/, '').length
    if (isWhole && atom.task && !atom.isForeign) return { task: atom.task, phase: atom.phase }
    return (isWhole && atom.file) || (atom?.type && second?.task && second.end === name.length)
      ? { file: name }
      : undefined
  }

  /** In code, a citation has to fill the span. */
  function readCode(value: string): Reference | undefined {
    if (value.length > 300 || !/\.m|[\d_§]/i.test(value)) return undefined
    const name = plainHyphens(value).replace(/ ?@ ?[\da-f]{6,40}$|:L?\d+(?:-L?\d+)?$/, '')
    if (!vocabulary.isPlain && /\.(?:md|markdown)$/i.test(name)) return { file: name }
    const atoms = lex(name.replace(/\/$/, ''))
    const named = readName(name, atoms)
    if (named || atoms[0]?.start !== 0) return named
    const [first, second, third] = joinAtoms(name, atoms, () => true)
    const isItem = first && second?.item && !third && second.start === first.end + 1
    const whole = isItem ? phraseAt(0, second.end, second, first) : second ? undefined : first
    if (!whole || (whole.end < name.length && !whole.words)) return undefined
    return { ...whole, split: undefined, isLoose: true } as Reference
  }

  function atomsIn(text: string, segments: readonly Segment[]): Phrase[] {
    const atoms = lex(text)
    const count = atoms.length
    for (const { node, start, end } of segments) {
      const reference = node.type === 'inlineCode' && readCode(node.value)
      if (reference) atoms.push(phraseAt(start, end, reference, { isCode: true }))
    }
    // A copy has no spare room, and a live project keeps these for every page.
    return atoms.length > count
      ? atoms.toSorted((left, right) => left.start - right.start)
      : atoms.slice()
  }

  return { atomsIn, text: (text) => ({ ...alone, text, atoms: lex(text) }) }
}

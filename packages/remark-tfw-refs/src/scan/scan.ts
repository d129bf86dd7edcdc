import { weakMemoize } from 'tfw-project/data'
import { plainHyphens } from 'tfw-project/internal/tfw'
import { taskInPath } from '../id.ts'
import type { Form } from './forms.ts'
import { joinAtoms } from './join.ts'
import { createLexer } from './lex.ts'
import { amended, type Mention, mentionAt, type Said } from './mention.ts'
import type { Passage } from './passage.ts'
import type { PassageReader, Segment } from './read.ts'
import type { Vocabulary } from './vocabulary.ts'

export interface Scanner extends Pick<PassageReader, 'atomsIn'> {
  /** A piece of plain text, with nothing around it. */
  text(text: string): Passage
}

const scannersOf = weakMemoize((_: Vocabulary) => new Map<string, Scanner>())

interface Grammar {
  readonly forms: readonly Form[]
  /** In code, a file's name may then hold any character. */
  readonly citesFiles: boolean
}

/** Compiling the patterns is costly, so a project keeps the scanner of each grammar, by `key`. */
export function cachedScanner(
  vocabulary: Vocabulary,
  key: string,
  grammar: () => Grammar,
): Scanner {
  const scanner = scannersOf(vocabulary).get(key) ?? createScanner(vocabulary, grammar())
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

function createScanner(vocabulary: Vocabulary, { forms, citesFiles }: Grammar): Scanner {
  const lex = createLexer(forms)

  /** A file's name, stem or path, a task's id or a record's. */
  function readName(name: string, [atom, second]: readonly Mention[]): Said | undefined {
    if (vocabulary.records.includes(name)) return { spot: { kind: 'id', id: name } }
    if (!atom || name.includes(' ') || name.includes('#')) return undefined
    const { page } = atom
    const isWhole = atom.start === 0 && atom.end >= name.replace(/\/$/, '').length
    if (isWhole && page.task && !page.isForeign) return { page }
    return (isWhole && page.file) || (page.type && second?.page.task && second.end === name.length)
      ? { page: { kind: 'file', file: name } }
      : undefined
  }

  /** In code, a citation has to fill the span. */
  function readCode(value: string): Said | undefined {
    if (value.length > 300 || !/\.m|[\d_§]/i.test(value)) return undefined
    const name = plainHyphens(value).replace(/ ?@ ?[\da-f]{6,40}$|:L?\d+(?:-L?\d+)?$/, '')
    if (citesFiles && /\.(?:md|markdown)$/i.test(name))
      return { page: { kind: 'file', file: name } }
    const atoms = lex(name.replace(/\/$/, ''))
    const named = readName(name, atoms)
    // A path into another project cites nothing, but says whose pages the text is about.
    if (!named && citesFiles && !name.includes(' ') && taskInPath(name))
      return { page: { kind: 'file', file: name } }
    if (named || atoms[0]?.start !== 0) return named
    const [first, second, third] = joinAtoms(name, atoms, () => true)
    if (!first || third) return undefined
    const item = second?.start === first.end + 1 && second.spot?.kind === 'item' && second.spot
    if (second && !item) return undefined
    const { section, title, id, words, itemKind } = first.spot ?? {}
    const spot =
      item && !id && !words
        ? { ...item, itemKind: item.itemKind ?? itemKind, section, title }
        : first.spot
    if ((second ?? first).end < name.length && !words) return undefined
    return amended(first, { spot, split: undefined, isLoose: true, isShort: second?.isShort })
  }

  function atomsIn(text: string, segments: readonly Segment[]): Mention[] {
    const atoms = lex(text)
    const count = atoms.length
    for (const { node, start, end } of segments) {
      const said = node.type === 'inlineCode' && readCode(node.value)
      if (said) atoms.push(mentionAt(start, end, { ...said, isCode: said.isCode ?? true }))
    }
    // A copy has no spare room, and a live project keeps these for every page.
    return atoms.length > count
      ? atoms.toSorted((left, right) => left.start - right.start)
      : atoms.slice()
  }

  return { atomsIn, text: (text) => ({ ...alone, text, atoms: lex(text) }) }
}

import { weakMemoize } from 'tfw-project/data'
import { plainHyphens } from 'tfw-project/tfw'
import { capital } from '../id.ts'
import { ask, type Grammar, type Joining } from './grammar.ts'
import { joinAtoms } from './join.ts'
import { createLexer } from './lex.ts'
import { amended, inCode, type Mention, mentionAt, type Said } from './mention.ts'
import type { Passage } from './passage.ts'
import type { PassageReader, Segment } from './read.ts'

export interface Scanner extends Pick<PassageReader, 'atomsIn' | 'mayCite'> {
  /** A piece of plain text, with nothing around it. */
  text(text: string): Passage
}

interface Known {
  scanner?: Scanner
  next(grammar: Grammar): Known
}

const branch = (): Known => ({ next: weakMemoize((_: Grammar) => branch()) })
const scanners = branch()

/** Compiling the patterns is costly, so a scanner is kept for as long as its grammars are. */
export function scannerOf(
  grammars: readonly Grammar[],
  joinings: () => readonly Joining[],
): Scanner {
  const known = grammars.reduce((at, each) => at.next(each), scanners)
  known.scanner ??= createScanner(grammars, joinings())
  return known.scanner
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

function createScanner(grammars: readonly Grammar[], joinings: readonly Joining[]): Scanner {
  const lex = createLexer(grammars)
  const signs = String.raw`[\d§_\uFFFC\u2010\u2011-]|\.[mM]|${capital}{2}`
  // Plain words alone, such as a cell's "(see conventions)", neither cite nor name a page for others.
  const isMoreThanProse = new RegExp(
    [signs, ...grammars.flatMap(({ plainWords }) => plainWords ?? [])].join('|'),
  )

  /** In code, a citation has to fill the span. */
  function readCode(value: string): Said | undefined {
    if (value.length > 300 || !/\.m|[\d_§]/i.test(value)) return undefined
    const name = plainHyphens(value).replace(/ ?@ ?[\da-f]{6,40}$|:L?\d+(?:-L?\d+)?$/, '')
    let lexed: Mention[] | undefined
    const atoms = (): Mention[] => {
      lexed ??= lex(name.replace(/\/$/, ''))
      return lexed
    }
    const named = ask(grammars, (each) => each.readName?.(name, atoms))
    if (named || atoms()[0]?.start !== 0) return named
    const [first, second, third] = joinAtoms(name, atoms(), joinings)
    if (!first || third) return undefined
    const item = second?.start === first.end + 1 && second.spot?.kind === 'item' && second.spot
    if (second && !item) return undefined
    const { section, title, id, words, itemKind } = first.spot ?? {}
    const spot =
      item && !id && !words
        ? { ...item, itemKind: item.itemKind ?? itemKind, section, title }
        : first.spot
    if ((second ?? first).end < name.length && !words) return undefined
    const inferredBy = first.page.isAbsolute ? inCode : undefined
    return amended(first, {
      spot,
      split: undefined,
      isLoose: true,
      isShort: second?.isShort,
      inferredBy,
    })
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

  return {
    atomsIn,
    mayCite: (text) => isMoreThanProse.test(text),
    text: (text) => ({ ...alone, text, atoms: lex(text) }),
  }
}

import { plainHyphens } from 'tfw-project/internal'
import type { Block } from './blocks.ts'
import { toMentions } from './join.ts'
import { createLexer, type Lexer } from './lex.ts'
import type { Mention } from './mention.ts'
import { phraseAt, type Reference } from './phrase.ts'
import type { Vocabulary } from './vocabulary.ts'

export interface Scanner {
  text(text: string): Mention[]
  block(block: Block): Mention[]
}

const scanners = new WeakMap<Vocabulary, Map<string, Scanner>>()

/** Compiling the patterns is costly, so a project keeps its scanner. */
export function scannerFor(vocabulary: Vocabulary, external: readonly string[]): Scanner {
  const known = scanners.get(vocabulary) ?? new Map<string, Scanner>()
  const scanner =
    known.get(external.join()) ?? createScanner(vocabulary, createLexer(vocabulary, external))
  scanners.set(vocabulary, known.set(external.join(), scanner))
  return scanner
}

function createScanner(vocabulary: Vocabulary, lex: Lexer): Scanner {
  /** In code, only a whole task id, record id, file name, stem or path is a citation. */
  function readCode(value: string): Reference | undefined {
    if (!/\.m|[\d_]/i.test(value)) return undefined
    const name = plainHyphens(value).replace(/ ?@ ?[\da-f]{6,40}$|:L?\d+(?:-L?\d+)?$/, '')
    if (name.length > 300) return undefined
    if (/\.(?:md|markdown)$/i.test(name)) return { file: name }
    if (vocabulary.records.includes(name)) return { id: name }
    const [atom, second] =
      /[\d_]/.test(name) && !name.includes(' ') ? lex(name.replace(/\/$/, '')) : []
    const isWhole = atom?.start === 0 && atom.end >= name.replace(/\/$/, '').length
    if (isWhole && atom.task && !atom.isForeign) return { task: atom.task, phase: atom.phase }
    return (isWhole && atom.file) || (atom?.type && second?.task && second.end === name.length)
      ? { file: name }
      : undefined
  }

  return {
    text: (text) => toMentions(text, lex(text)),
    block({ text, segments }) {
      const atoms = lex(text)
      const count = atoms.length
      for (const { node, start, end } of segments) {
        const reference = node.type === 'inlineCode' && readCode(node.value)
        if (reference) atoms.push(phraseAt(start, end, reference, { isCode: true }))
      }
      if (atoms.length > count) atoms.sort((left, right) => left.start - right.start)
      return atoms.length === 0 ? [] : toMentions(text, atoms)
    },
  }
}

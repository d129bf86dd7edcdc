// Text to atoms: the words that citations are made of. Every pattern is bounded, so time is linear.
import { phaseKey } from 'tfw-project/internal'
import { idPattern, observations, ownFamilies, wordCharacter } from '../id.ts'
import type { Mention, Reference } from './mention.ts'
import type { Vocabulary } from './vocabulary.ts'

export type Lexer = (text: string) => Mention[]

type Groups = Record<string, string | undefined>

interface Form {
  readonly pattern: string
  readonly read: (groups: Groups, match: string) => Reference
}

const word = wordCharacter
const end = `(?!${word})`
const pathCharacter = String.raw`[${word}.…*\/\\\-]`
const anyOf = (names: readonly string[]): string =>
  names.length === 0
    ? '(?!)'
    : names
        .toSorted((left, right) => right.length - left.length)
        .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
        .join('|')

/** Where two forms fit, the earlier wins. */
function formsOf(vocabulary: Vocabulary, external: readonly string[]): Form[] {
  const types = anyOf(vocabulary.types)
  const phase = String.raw`(?!(?:${types})\d?${end})\p{Lu}{1,2}(?:\.?\d)?(?!-\d)`
  const dated = String.raw`(?:\p{Lu}{1,12}_)?\d{8}(?:-\d{6}(?:_[${word}\-]{0,120}${word})?|_[${word}\-]{0,120}${word})`
  const prefixes = anyOf(vocabulary.prefixes)
  const task = String.raw`${anyOf(vocabulary.tasks)}|${dated}|(?:${prefixes})-\d{1,7}(?:\.\d{1,3})?[a-z]?`
  const spot = String.raw`§|${idPattern}${end}`
  const phaseOf = (written: string | undefined): Reference =>
    written ? { phase: phaseKey(written) } : {}
  return [
    {
      pattern: String.raw`(?<!${pathCharacter})${pathCharacter}{1,240}\.(?:md|MD|markdown)`,
      read: (_, file) => ({ file }),
    },
    {
      pattern: String.raw`(?<task>${task})(?:[\/.](?<taskPhase>${phase}))?`,
      read: (groups) => ({ task: groups.task, ...phaseOf(groups.taskPhase) }),
    },
    { pattern: anyOf(vocabulary.records), read: (_, id) => ({ id }) },
    { pattern: String.raw`(?:${anyOf(external)})-\d{1,9}`, read: (_, id) => ({ external: id }) },
    {
      pattern: String.raw`(?<stem>${anyOf(vocabulary.stems)})(?=[ \/](?:${spot})|\))`,
      read: (groups) => ({ file: groups.stem, isStem: true }),
    },
    {
      // A file's stem, or a task's folder.
      pattern: String.raw`(?<!${pathCharacter})(?=${pathCharacter}{0,80}(?:__|_\p{Lu}+[\-_]\d|\d_))${pathCharacter}{1,240}${word}`,
      read: (_, file) => ({ file }),
    },
    {
      pattern: String.raw`(?<master>(?:[Mm]aster|[Pp]arent|[Мм]астер)[ \-])?(?:RES(?:(?<number>\d{1,2})| ?\(?(?:[Ii]ter(?:ation|\.)?|[Ии]терация)[ \-]?(?<iteration>\d{1,2}))|(?<type>${types})(?!-\d{1,6}${end}))`,
      read: ({ master, number, iteration = number, type = 'RES' }) => ({
        type,
        ...(iteration && { iteration: Number(iteration) }),
        ...(master && { isMaster: true }),
      }),
    },
    {
      pattern: String.raw`(?:[Ii]ter(?:ation)?|[Ии]терация)[ \-]?(?<round>\d{1,2})`,
      read: ({ round }) => ({ iteration: Number(round) }),
    },
    {
      pattern: String.raw`[Rr]ev\.? ?(?<revision>\d{1,3})`,
      read: ({ revision }) => ({ revision: Number(revision) + 1 }),
    },
    {
      pattern: String.raw`(?:[Pp]hase|PHASE|[Фф]аз[аеыу]|[Ээ]тап)[ \-]?(?<phase>${phase}|\d{1,2}(?!\.\d)|(?<=hase-)[a-z]{1,2}\d?)`,
      read: (groups) => phaseOf(groups.phase),
    },
    {
      pattern: String.raw`(?:[Oo]bs(?:\.|ervations?)?|OBS|[Нн]абл(?:\.|юдени[еяи])) ?[#№]? ?(?<observation>\d{1,4})`,
      read: ({ observation }) => ({ id: `${observations}${observation}` }),
    },
    {
      pattern: String.raw`(?:FC ?[#№] ?|Fact Candidates? #)(?<candidate>\d{1,4})`,
      read: ({ candidate }) => ({ id: `FC${candidate}` }),
    },
    {
      pattern: String.raw`(?!(?:${ownFamilies})-)(?<foreign>\p{Lu}{2,10}-\d{1,6})\/${phase}`,
      read: ({ foreign }) => ({ task: foreign, isForeign: true }),
    },
    { pattern: idPattern, read: (_, id) => ({ id }) },
  ]
}

const section = String.raw`§{1,2} ?(?:(?<section>\d{1,3}(?:\.\d{1,3}){0,4}[a-z]?)|[“"«]?(?<words>\p{L}[\p{L}\p{N}]{0,40}(?:-\p{L}{1,40}){0,3}))`
const urls = /(?<![a-z])(?:[a-z]{2,12}:\/\/|www\.|mailto:)[^\s<>]+/gi
const isWord = new RegExp(word, 'v')
const nextMember = new RegExp(
  String.raw`(?<joint>\.{2,3}|[\-–…\/]|, ?(?=#))(?<member>#?\d{1,6}(?:\.\d{1,3})?|\p{Lu}(?!-\d))${end}`,
  'vy',
)

export function createLexer(vocabulary: Vocabulary, external: readonly string[]): Lexer {
  const forms = formsOf(vocabulary, external)
  const any = forms.map(({ pattern }) => `(?:${pattern})`).join('|')
  // Copying named groups is slow, so the search has none and each hit is read by its own form.
  const search = new RegExp(
    `(?:${section}|(?<!${word})(?:${any}))${end}`.replace(/\(\?<\w+>/g, '(?:'),
    'vg',
  )
  const readers = forms.map(({ pattern, read }) => ({
    read,
    pattern: new RegExp(`(?:${pattern})${end}`, 'vy'),
  }))
  const readSection = new RegExp(section + end, 'vy')

  function read(text: string, start: number): Reference {
    readSection.lastIndex = start
    const spot = readSection.exec(text)?.groups
    if (spot?.section) return { section: spot.section }
    if (spot?.words)
      return { words: text.slice(readSection.lastIndex - spot.words.length, start + 120) }
    for (const reader of readers) {
      reader.pattern.lastIndex = start
      const match = reader.pattern.exec(text)
      if (match) return reader.read(match.groups ?? {}, match[0])
    }
    return {}
  }

  return (written) => {
    if (!/[\d§]|\.m|\.MD|__|\p{Lu}{2}/u.test(written)) return []
    const text = written.replace(urls, (url) => '\uFFFC'.repeat(url.length))
    const atoms: Mention[] = []
    search.lastIndex = 0
    for (let match = search.exec(text); match; match = search.exec(text)) {
      let atom: Mention | undefined = {
        start: match.index,
        end: search.lastIndex,
        ...read(text, match.index),
      }
      for (; atom; atom = shortMember(text, atom)) {
        atoms.push(atom)
        search.lastIndex = atom.end
      }
    }
    return withoutLongerTokens(text, atoms)
  }
}

/** The `74` of `TD-69..74`, the `8` of `§6-8`, the `B` of `TFW-41/A/B`, spelt out. */
function shortMember(text: string, last: Mention): Mention | undefined {
  nextMember.lastIndex = last.end
  const { joint = '', member = '' } = nextMember.exec(text)?.groups ?? {}
  if (!member) return undefined
  const place = { start: last.end + joint.length, end: nextMember.lastIndex, isShort: true }
  const number = member.replace('#', '')
  if (!/\d/.test(member))
    return last.task && last.phase ? { ...last, ...place, phase: phaseKey(member) } : undefined
  const field = (['id', 'section', 'task'] as const).find((name) => last[name])
  const [, stem, previous] = /^(\D*)(\d[\d.]*)$/.exec((field && last[field]) ?? '') ?? []
  const isRange = joint !== '/' && !joint.startsWith(',')
  if (!field || !previous || last.phase || (isRange && Number(number) <= Number(previous)))
    return undefined
  return { ...place, [field]: stem + number }
}

/** `fw-1.D24.bin` and `docs/D24` hold no citation, while `D5/D9` and `HL-TFW-19` do. */
function withoutLongerTokens(text: string, atoms: readonly Mention[]): Mention[] {
  const continues = (mark: number, beyond: number): boolean =>
    /[-./\\@]/.test(text[mark] ?? '') && isWord.test(text[beyond] ?? '')
  const kept: Mention[] = []
  let chain: Mention[] = []
  for (const [index, atom] of atoms.entries()) {
    chain.push(atom)
    const next = atoms[index + 1]
    if (next?.start === atom.end + 1 && /[-/]/.test(text[atom.end] ?? '')) continue
    const { start } = chain[0] ?? atom
    const isInside =
      (text[start] !== '§' && continues(start - 1, start - 2)) || continues(atom.end, atom.end + 1)
    if (!isInside) for (const each of chain) kept.push(each)
    chain = []
  }
  return kept
}

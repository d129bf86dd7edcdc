// Text to atoms. A quick search finds the few places worth a look, and the forms are tried there.

import { capital, wordCharacters } from '../id.ts'
import { end, type Form, pathCharacter, sectionForm } from './form.ts'
import { ask, type Grammar } from './grammar.ts'
import { type Mention, mentionAt, type Said } from './mention.ts'

export type Lexer = (text: string) => Mention[]

const urls = /(?<![a-z])(?:[a-z]{2,12}:\/\/|www\.|mailto:)[^\s<>]+/gi
const isWord = new RegExp(`[${wordCharacters}]`)
const tokenBefore = new RegExp(`(?<=(${pathCharacter}{0,241}))`, 'y')
const nextMember = new RegExp(
  String.raw`(\.{2,3}|[-–—…/]|, ?(?=#))(#?\d{1,6}(?:\.\d{1,3})?|${capital}(?!-\d))${end}`,
  'y',
)

export function createLexer(grammars: readonly Grammar[]): Lexer {
  const forms = grammars.flatMap((each) => each.forms)
  const compile = ({ pattern, read, isWholeToken = false }: Form) => ({
    read,
    isWholeToken,
    pattern: new RegExp(`(?:${pattern})${end}`, 'y'),
  })

  const all = forms.toSorted((left, right) => (right.rank ?? 0) - (left.rank ?? 0)).map(compile)
  const inner = all.filter(({ isWholeToken }) => !isWholeToken)
  const section = [compile(sectionForm)]
  const triggers = new RegExp(
    [sectionForm, ...forms].flatMap(({ trigger }) => trigger ?? []).join('|'),
    'g',
  )

  function read(forms: typeof all, text: string, start: number): Mention | undefined {
    for (const form of forms) {
      form.pattern.lastIndex = start
      const match = form.pattern.exec(text)
      if (match)
        return mentionAt(start, form.pattern.lastIndex, form.read(match.groups ?? {}, match[0]))
    }
    return undefined
  }

  return (written) => {
    triggers.lastIndex = 0
    const first = triggers.exec(written)
    if (!first) return []
    const text =
      written.includes('://') || written.includes('www.') || written.includes('mailto:')
        ? written.replace(urls, (url) => '\uFFFC'.repeat(url.length))
        : written
    const atoms: Mention[] = []
    // Tokens that start before this offset have been tried, or are part of an atom.
    let tried = 0
    for (let match: RegExpExecArray | null = first; match; match = triggers.exec(text)) {
      const at = match.index
      let atom: Mention | undefined
      if (text[at] === '§') atom = read(section, text, at)
      else {
        tokenBefore.lastIndex = at
        const length =
          at === 0 || text[at - 1] === ' ' ? 0 : (tokenBefore.exec(text)?.[1]?.length ?? 0)
        if (at - length >= tried && length <= 240) atom = read(all, text, at - length)
        tried = Math.max(tried, at - length + 1)
        if (!atom && length > 0 && !isWord.test(text[at - 1] ?? '')) atom = read(inner, text, at)
      }
      for (; atom; atom = shortMember(text, atom, grammars)) {
        atoms.push(atom)
        tried = atom.end
        triggers.lastIndex = atom.end
      }
    }
    return withoutLongerTokens(text, atoms)
  }
}

/** The `74` of `TD-69..74`, the `8` of `§6-8`, the `B` of `TFW-41/A/B`, spelt out. */
function shortMember(
  text: string,
  last: Mention,
  grammars: readonly Grammar[],
): Mention | undefined {
  nextMember.lastIndex = last.end
  const match = text[last.end] === ' ' ? null : nextMember.exec(text)
  if (!match) return undefined
  const [, joint = '', member = ''] = match
  const short = (said: Said): Mention =>
    mentionAt(last.end + joint.length, nextMember.lastIndex, { ...said, isLoose, isShort: true })
  const { page, spot, isLoose } = last
  const number = member.replace('#', '')
  const isRange = joint !== '/' && !joint.startsWith(',')
  const countOn = (written: string): string | undefined => {
    const [, stem, previous] = (/\d/.test(number) && /^(\D*)(\d[\d.]*)$/.exec(written)) || []
    return !previous || (isRange && Number(number) <= Number(previous)) ? undefined : stem + number
  }
  const own = ask(grammars, (each) => each.nextPage?.(page, member, countOn))
  if (own !== undefined) return own ? short({ page: own }) : undefined
  const next = countOn(
    spot?.id ?? spot?.item ?? spot?.section ?? (page.kind === 'numbered' ? page.id : ''),
  )
  if (!next) return undefined
  return short(
    spot ? { spot: { ...spot, [spot.kind]: next } } : { page: { kind: 'numbered', id: next } },
  )
}

function continues(text: string, mark: number, beyond: number): boolean {
  return '-./\\@'.includes(text[mark] ?? ' ') && isWord.test(text[beyond] ?? '')
}

/** `fw-1.D24.bin` and `docs/D24` hold no citation, while `D5/D9` and `HL-TFW-19` do. */
function withoutLongerTokens(text: string, atoms: readonly Mention[]): Mention[] {
  const kept: Mention[] = []
  let first = 0
  for (let index = 0; index < atoms.length; index++) {
    const { end: last } = atoms[index] as Mention
    if (atoms[index + 1]?.start === last + 1 && (text[last] === '-' || text[last] === '/')) continue
    const { start } = atoms[first] as Mention
    const isInside =
      (text[start] !== '§' && continues(text, start - 1, start - 2)) ||
      continues(text, last, last + 1)
    for (; first <= index; first++) if (!isInside) kept.push(atoms[first] as Mention)
  }
  return kept
}

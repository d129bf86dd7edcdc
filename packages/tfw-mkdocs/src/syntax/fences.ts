// The options of a code fence, and the notes that its comments point to.

import type { Code, List, RootContent } from 'mdast'
import { flagOf } from 'tfw-project/data'
import type { Syntax } from './syntax.ts'

const comment = String.raw`(?:#|//|--|;|%|/\*|<!--|\{#)`
const commentEnd = String.raw`(?: *(?:\*/|-->|#\}))?`
/** A comment of nothing but markers goes. In any other, only the marker does. */
const wholeComment = new RegExp(String.raw`[ \t]*${comment}((?: *\(\d+\)!?)+)${commentEnd}[ \t]*$`)
const commentStart = new RegExp(comment)

/** `next` is the block after it, and `count` tells the page's blocks apart. Returns the ids that it gave. */
export function readFence(
  code: Code,
  next: RootContent | undefined,
  count: number,
  syntax: Syntax,
): string[] {
  const info = [code.lang, code.meta].filter(Boolean).join(' ')
  const options = new Map(
    Array.from(
      info.matchAll(/([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))/g),
      ([, name, ...values]) => [name, values.find((value) => value !== undefined) ?? ''],
    ),
  )
  const words: string[] =
    info.replace(/[\w-]+=(?:"[^"]*"|'[^']*'|[^\s}]+)|[{}]/g, ' ').match(/\S+/g) ?? []
  const language = words.find(
    (word) => !/^(?:#|\.(?:annotate|copy|no-copy|select|no-select)$)/.test(word),
  )
  const title = options.get('title')
  code.lang = language?.replace(/^\./, '')
  code.meta = title ? `title="${title.replaceAll('"', "'")}"` : undefined

  const isNumbered = code.lang !== 'mermaid' && flagOf(syntax.extensions.get('highlight')?.linenums)
  const from = /^\d+/.exec(options.get('linenums') ?? (isNumbered ? '1' : ''))?.[0]
  const list = next?.type === 'list' && next.ordered ? next : undefined
  const notes =
    list && (syntax.annotatesCode || words.includes('.annotate'))
      ? takeNotes(code, list, count)
      : []
  const hProperties = {
    dataMarks: options
      .get('hl_lines')
      ?.match(/\d+(?:-\d+)?/g)
      ?.join(' '),
    dataFrom: from === '0' ? undefined : from,
    dataNotes:
      notes.map(({ line, number, id }) => `${line}:${number}:${id}`).join(' ') || undefined,
    id: words.find((word) => word.startsWith('#'))?.slice(1),
  }
  if (Object.values(hProperties).some(Boolean))
    code.data = {
      hProperties: { className: [`language-${code.lang ?? 'text'}`], ...hProperties },
    }
  return [...notes.map(({ id }) => id), ...(hProperties.id ? [hProperties.id] : [])]
}

function takeNotes(
  code: Code,
  list: List,
  count: number,
): { line: number; number: number; id: string }[] {
  const notes: { line: number; number: number; id: string }[] = []
  const lines = code.value.split(/\r?\n/).map((line, index) => {
    const take = (marker: string, digits: string): string => {
      const item = list.children[Number(digits) - 1]
      if (!item) return marker
      // As Material names it.
      const id = `__code_${count}_annotation_${Number(digits)}`
      item.data = { hProperties: { id } }
      notes.push({ line: index + 1, number: Number(digits), id })
      return ''
    }
    const start = line.length < 2000 ? line.search(commentStart) : -1
    if (start < 0) return line
    const marker = / *\((\d+)\)!?/g
    const whole = wholeComment.exec(line)
    const taken = line.slice(0, start) + line.slice(start).replace(marker, take)
    const isEmptied = whole && notes.at(-1)?.line === index + 1
    return isEmptied ? line.slice(0, whole.index) : taken
  })
  if (notes.length === 0) return notes
  code.value = lines.join('\n')
  list.data = { hProperties: { className: ['code-notes'] } }
  return notes
}

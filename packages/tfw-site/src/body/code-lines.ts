// Marked lines, line numbers and notes in a block of code. CSS draws them, so none is copied.
import type { Element } from 'hast'
import { escapeHtml } from 'tfw-compiler/html'
import { encodePath } from 'tfw-project/paths'

/** `dataMarks` is `2 4-6`, `dataFrom` the first number, and `dataNotes` has `line:number:id`. */
export function hasLineOptions({ properties }: Element): boolean {
  return Boolean(properties.dataMarks ?? properties.dataFrom ?? properties.dataNotes)
}

/** `html` is the block's highlighted text. */
export function withLines(html: string, { properties }: Element): string {
  const listOf = (value: unknown, mark: string): string[][] =>
    String(value ?? '')
      .split(' ')
      .map((each) => each.split(mark))
  const marks = listOf(properties.dataMarks, '-').map((range) => range.map(Number))
  const notes = listOf(properties.dataNotes, ':')
  const from = Number.parseInt(String(properties.dataFrom), 10)
  // A token may go on past the end of its line.
  const open: string[] = []
  const lines = html.replace(/\n$/, '').split('\n')
  return lines
    .map((line, index) => {
      const reopened = open.join('')
      for (const [tag] of line.matchAll(/<\/?span[^>]*>/g))
        if (tag === '</span>') open.pop()
        else open.push(tag)
      const isMarked = marks.some(([first = 0, last = first]) => index + 1 >= first && index < last)
      const links = notes
        .filter(([at]) => Number(at) === index + 1)
        .map(
          ([, number = '', id = '']) =>
            `<a class="note" href="#${encodePath(id)}" aria-label="(${escapeHtml(number)})" data-count="${escapeHtml(number)}"></a>`,
        )
      const number = Number.isNaN(from) ? '' : ` data-line="${from + index}"`
      return `<span class="line${isMarked ? ' marked' : ''}"${number}>${reopened}${line}${'</span>'.repeat(open.length)}${links.join('')}\n</span>`
    })
    .join('')
}

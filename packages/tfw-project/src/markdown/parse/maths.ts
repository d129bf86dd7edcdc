// `$x$` is maths and `$5 and $10` is not. Pandoc's rule tells them apart: no space just inside
// either dollar, and no digit after the second. Where prices also follow the number, as in Russian,
// a formula must not start like a price either: `100$, or`, `$5 or`.
import type { Root } from 'mdast'
import { parseMasked } from './mask.ts'

const price = String.raw`[,;:!?)%/]|\.(?!\d)|\*|\d[\d.,]*(?:[,;:]? +\p{L}{2}|[,;:]? +[а-яё]|\*\*|__|[-–—]\*)`
const formula = String.raw`(?<!\w)\$(?!${price})[^\s$](?:(?:\\.|[^$\n\\\x60]){0,400}[^\s$\\\x60])?\$(?![$\w])`
// Code, escapes and `$$` are passed over, since the parser reads those rightly.
const dollars = new RegExp(
  String.raw`^ *(\x60{3,}|~{3,})[^\x60\n]*\n[^]*?^ *\1|\x60[^\x60\n]*\x60|\\.|\${2,}|(?<formula>${formula})|(?<lone>\$)`,
  'gmu',
)

/** `parse` is told whether single dollars mark maths, which on most pages they don't. */
export function parseWithMaths(
  text: string,
  parse: (text: string, hasInlineMaths: boolean) => Root,
): Root {
  const matches = text.includes('$') ? [...text.matchAll(dollars)] : []
  // In a table, a pipe between two dollars is the end of a cell.
  const spansCells = ({ 0: written, index }: RegExpExecArray): boolean =>
    /(?<!\\)\|/.test(written) &&
    /^[\s>]*\|/.test(text.slice(text.lastIndexOf('\n', index) + 1, index))
  if (!matches.some((match) => match.groups?.formula && !spansCells(match)))
    return parse(text, false)
  const prices = matches.flatMap((match) => (match.groups?.lone ? match.index : []))
  return parseMasked(text, '$', prices, (masked) => parse(masked, true))
}

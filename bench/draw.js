// node bench/draw.js <project> [seed]: citations to label, for the figures in docs/citations.md.
// It prints 100 links that are no file names, and 100 spots that may be citations and have no link.
import { compile } from 'tfwc/tfw-compiler'
import { visitParents } from 'unist-util-visit-parents'

const [folder = '.', seed = '1'] = process.argv.slice(2)
const compilation = await compile(folder, { allowMissing: true })

/** Broader than the scanner, and written apart from it. */
const spot =
  /§ ?[\p{L}\d][\d.]*|(?<![\p{L}\d])(?:\p{Lu}{1,5}-?\d{1,4}|(?:[Pp]hase|[Фф]аз\p{L}+) ?\p{Lu}|\p{L}+\.? [#№]\d+|(?:Do[DF]|[Ss]tep|[Rr]isk|[Pp]rinciple|[Dd]ecision|[Ii]tem|[Rr]ow) \d+)(?![\p{L}\d])/gu

function draw(items) {
  let state = Number(seed)
  const next = () => {
    state = (state * 48_271) % 2_147_483_647
    return state
  }
  const shuffled = items.map((item) => [next(), item]).sort(([left], [right]) => left - right)
  return shuffled.slice(0, 100).map(([, item]) => item)
}

const lineOf = (source, line) => compilation.page(source).text.split('\n')[line - 1] ?? ''

function quote({ source, line, column, text }) {
  const whole = lineOf(source, line)
  const at = Math.max(0, whole.indexOf(text, column - 1), column - 1)
  const [before, after] = [whole.slice(Math.max(0, at - 130), at), whole.slice(at + text.length)]
  return `${source}:${line}  ${before}«${text}»${after.slice(0, 70)}`
}

function unlinkedIn({ source, tree, definitions }) {
  const found = []
  const defined = new Set(definitions.map(({ id, line }) => `${line} ${id}`))
  visitParents(tree, ['text', 'inlineCode'], ({ value, position }, ancestors) => {
    if (!position || ancestors.some(({ type }) => /^(?:link|heading)/.test(type))) return
    for (const { 0: text, index } of value.matchAll(spot)) {
      const lines = value.slice(0, index).split('\n')
      const line = position.start.line + lines.length - 1
      const column = lines.at(-1).length + (lines.length > 1 ? 1 : position.start.column)
      if (!defined.has(`${line} ${text}`)) found.push({ source, line, column, text })
    }
  })
  return found
}

const links = compilation
  .graph()
  .citations.filter(({ target, rule }) => target && (target.anchor || rule !== 'named-file'))
const unlinked = compilation.pages.filter(({ source }) => source).flatMap(unlinkedIn)
const counted = (all) =>
  `${all.length}, ${all.filter(({ text }) => text.includes('§')).length} with §`

console.log(`Links: ${counted(links)}`)
for (const [at, { target, ...link }] of draw(links).entries()) {
  const row = target.line ? `: ${lineOf(target.source, target.line).slice(0, 110)}` : ''
  console.log(`${at + 1}. ${quote(link)}\n   → ${target.source}${row}`)
}
console.log(`Unlinked: ${counted(unlinked)}`)
for (const [at, each] of draw(unlinked).entries()) console.log(`${at + 1}. ${quote(each)}`)

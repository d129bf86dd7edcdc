// node bench/draw.js <project> [seed] [rule…]: citations to label, for docs/citations.md.
// It prints 200 links, and 100 spots that may be citations and have no link. Given the ids of rules,
// as `foundBy` has them, or `inferred` for all that infer, it prints 30 links of each instead.
import { compile } from 'tfwc/tfw-compiler'
import { visitParents } from 'unist-util-visit-parents'

const [folder = '.', seed = '1', ...rules] = process.argv.slice(2)
const compilation = await compile(folder, { allowMissing: true })

/** Broader than the scanner, and written apart from it. */
const spot =
  /§ ?[\p{L}\d][\d.]*|(?<![\p{L}\d])(?:\p{Lu}{1,5}-?\d{1,4}|(?:[Pp]hase|[Фф]аз\p{L}+) ?\p{Lu}|\p{L}+\.? [#№]\d+|(?:Do[DF]|[Ss]tep|[Rr]isk|[Pp]rinciple|[Dd]ecision|[Ii]tem|[Rr]ow) \d+)(?![\p{L}\d])/gu

function draw(items, count) {
  let state = Number(seed)
  const next = () => {
    state = (state * 48_271) % 2_147_483_647
    return state
  }
  const shuffled = items.map((item) => [next(), item]).sort(([left], [right]) => left - right)
  return shuffled.slice(0, count).map(([, item]) => item)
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

function print(title, all, count) {
  console.log(
    `${title}: ${all.length}, ${all.filter(({ text }) => text.includes('§')).length} with §`,
  )
  for (const [at, { target, basis, foundBy, ...written }] of draw(all, count).entries()) {
    console.log(`${at + 1}. ${quote(written)}`)
    if (!target) continue
    const row = target.line ? `: ${lineOf(target.source, target.line).slice(0, 110)}` : ''
    console.log(`   → (${basis} by ${foundBy}) ${target.source}${row}`)
  }
}

const links = compilation.graph().citations.filter(({ target }) => target)
if (rules.length === 0) {
  print('Links', links, 200)
  print('Unlinked', compilation.pages.filter(({ source }) => source).flatMap(unlinkedIn), 100)
}
const asked = links.filter(({ basis, foundBy }) => rules.includes(foundBy) || rules.includes(basis))
for (const rule of [...new Set(asked.map(({ foundBy }) => foundBy))].sort())
  print(
    rule,
    asked.filter(({ foundBy }) => foundBy === rule),
    30,
  )

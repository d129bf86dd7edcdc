import { mkdocsReader } from 'tfw-mkdocs'
import { createProject } from 'tfw-project'
import { parserOn, requireEngine } from 'tfw-project/internal/markdown'
import { textOf, walk } from 'tfw-project/markdown'
import { expect, test } from 'vitest'

const engine = requireEngine()
const config = `site_name: Club
markdown_extensions: [extra, callouts, pymdownx.blocks.admonition, pymdownx.arithmatex, pymdownx.snippets]`

/** A page's tree, and how often the engine ran for it. */
function parsed(text, more = {}) {
  let count = 0
  const parser = parserOn((...given) => {
    count++
    return engine(...given)
  })
  const files = { 'mkdocs.yml': config, 'docs/index.md': text, ...more }
  const project = createProject(files, { parser, readLayout: mkdocsReader('mkdocs.yml') })
  return { tree: project.document('docs/index.md').tree(), count }
}

/** One piece of syntax for each step that rewrites, and for the dialect's own blocks. */
const sampler = String.raw`*[PFD]: Life jacket

<div markdown>
*Oars*
</div>

/// note | Tides
Low at noon.
///

NOTE: Mind the boom.

- !!! tip
    Reef early.

Cleat
: Holds a line, with \(f\) newtons.

!!! warning
    Gusts.
`
const fenced = `~~~\n${sampler}~~~\n`
const indented = sampler.replace(/^(?=.)/gm, '    ')

test.each([
  ['all the syntax', sampler, 1],
  ['all the syntax, and the same in a fence', `${sampler}\n${fenced}`, 1],
  ['a fence in a block', `!!! note\n\n${fenced.replace(/^(?=.)/gm, '    ')}`, 1],
  // Only a tree tells indented code from the body of a block.
  ['all the syntax, and the same as indented code', `${sampler}\n# Source\n\n${indented}`, 4],
])('a page with %s is parsed so often', (_, text, count) => {
  expect(parsed(text).count).toBe(count)
})

test('syntax in code stays as it is written, and the rest is read as without it', () => {
  const { children } = parsed(`${sampler}\n# Source\n\n${indented}\n${fenced}`).tree
  expect(children.slice(-2).map(textOf)).toEqual([sampler.trimEnd(), sampler.trimEnd()])
  expect(children.slice(0, -3).map(textOf)).toEqual(parsed(sampler).tree.children.map(textOf))
})

test.each([
  ['!!! note\n    Gusts.', 'blockquote'],
  [String.raw`\(f\)`, 'inlineMath'],
])('%j is read between marks that only look like a fence', (syntax, type) => {
  const { children } = parsed(`<pre>\n~~~\n</pre>\n\n${syntax}\n\n<pre>\n~~~\n</pre>\n`).tree
  expect([children[1].type, children[1].children[0].type]).toContain(type)
})

test("positions are those of the author's text, and a snippet's nodes have a line but no offsets", () => {
  const text = `--8<-- "knots.txt"\n\n${sampler}`
  const places = {}
  walk(parsed(text, { 'docs/knots.txt': 'Bowline\n\nHitch' }).tree, ({ type, value, position }) => {
    if (type !== 'text' || !position) return
    const { start, end } = position
    places[value] = start.offset === undefined ? start.line : text.slice(start.offset, end.offset)
  })
  const own = ['Oars', 'Low at noon.', 'Mind the boom.', 'Reef early.', ' newtons.', 'Gusts.']
  expect(places).toMatchObject({
    Bowline: 1,
    Hitch: 1,
    ...Object.fromEntries(own.map((each) => [each, each])),
  })
})

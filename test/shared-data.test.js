import { gzipSync } from 'node:zlib'
import { compile, writeMenu } from 'tfw-compiler'
import { openProject } from 'tfw-project'
import { walk } from 'tfw-project/markdown'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  corpus,
  deadLinks,
  elementsOf,
  hasShared,
  onDisk,
  readCases,
  readTree,
  sharedNote,
  tfwc,
} from '#testing'

const citationAt = (citations, { source, line, column }) =>
  citations.find(
    (each) =>
      each.source === source &&
      each.line === line &&
      each.column <= column &&
      column < each.endColumn,
  )

describe.skipIf(!hasShared)(`a real project${sharedNote}`, () => {
  let compilation
  let graph
  beforeAll(async () => {
    compilation = await compile(corpus)
    graph = compilation.graph()
  })

  // Its label is the task's own HL. The line describes a check that a workflow makes of any HL.
  const disputed = 'on Naming), and `review.md` (HL §7'

  test.each(readCases('citations.json'))(
    '$source:$line $near',
    ({ source, line, column, near, under, never, expect: wanted }) => {
      const { target } = citationAt(graph.citations, { source, line, column }) ?? {}
      if (under) expect(target.source.slice(0, under.length)).toBe(under)
      else if (never) expect(target?.source).not.toBe(never)
      else if (wanted && near !== disputed) expect(target).toMatchObject(wanted)
      else expect(target ?? null).toBeNull()
    },
  )

  test.each([
    ['deleted', ([path]) => !path.startsWith('.tfw/'), {}],
    ['ignored', () => true, { '.gitignore': '.tfw/' }],
  ])(
    'with .tfw/ %s, it builds with no dead link',
    async (_, keep, more) => {
      const files = Object.entries(readTree(corpus))
        .filter(keep)
        .filter(([path]) => path !== 'tfwc.yaml')
      const cwd = onDisk({ ...Object.fromEntries(files), ...more })
      expect((await tfwc(['build'], { cwd })).code).toBe(0)
      expect(deadLinks(readTree(`${cwd}/site`))).toEqual([])
    },
    180_000,
  )

  test('its site is whole and small, with every code block as in its source', async () => {
    const out = onDisk()
    expect((await tfwc(['build', corpus, '--out', out])).code).toBe(0)
    const files = readTree(out)
    const pages = compilation.pages.filter(({ source }) => source)
    expect(pages).toHaveLength(439)
    expect(deadLinks(files)).toEqual([])
    const sources = openProject(corpus)
    for (const { source, url } of pages) {
      const code = []
      walk(sources.document(source).tree(), (node) => {
        if (node.type === 'code') code.push(node.value.trimEnd())
      })
      const shown = elementsOf(files[`${decodeURIComponent(url)}index.html`]).filter(
        ({ tag }) => tag === 'pre',
      )
      expect(shown.map((pre) => pre.textOf().trimEnd())).toEqual(code)
    }
    const counted = Object.keys(files).filter((path) => !/\.(?:md|png)$|mermaid/.test(path))
    expect(counted.reduce((sum, path) => sum + Buffer.byteLength(files[path]), 0)).toBeLessThan(
      25e6,
    )
    expect(
      gzipSync(files['_tfw/app.js']).length + gzipSync(files['_tfw/theme.css']).length,
    ).toBeLessThan(50e3)
  }, 180_000)
})

describe.skipIf(!hasShared)(`the wordings of other projects${sharedNote}`, () => {
  test.each([...readCases('wording.json'), ...readCases('links.json')])(
    '$name',
    async ({ files, at, never, expect: wanted }) => {
      const column =
        files[at.source].split('\n')[at.line - 1].lastIndexOf(at.token) + at.token.length
      const { citations } = (await compile(files)).graph()
      const { target } = citationAt(citations, { ...at, column }) ?? {}
      if (never) expect(target?.source).not.toBe(never)
      else if (wanted) expect(target).toMatchObject(wanted)
      else expect(target ?? null).toBeNull()
    },
  )
})

describe.skipIf(!hasShared)(`the menus of MkDocs's plugins${sharedNote}`, () => {
  const cases = [...readCases('nav-yml.json'), ...readCases('pages.json')]
  // From this case on, the collapse cases come from a suite that turns the option on for all its
  // tests, which the data leaves out: as they stand they contradict `collapse/no_collapse`.
  const firstGlobal = cases.findIndex(({ name }) => name === 'collapse/deep')

  test.each(cases.map((each, at) => ({ ...each, at })))(
    '$name',
    async ({ name, at, files, options, nav, messages }) => {
      const implied =
        name.startsWith('collapse/') && at >= firstGlobal ? { collapse_single_pages: true } : {}
      const compilation = await compile(
        { ...files, 'tfwc.yaml': JSON.stringify({ nav: { ...implied, ...options } }) },
        { plain: true },
      )
      if (nav) expect(JSON.parse(writeMenu(compilation.menu, 'json'))).toEqual(nav)
      if (messages)
        expect([
          ...new Set(compilation.messages.map(({ fatal }) => (fatal ? 'error' : 'warning'))),
        ]).toEqual(messages)
    },
  )
})

// The stages meet only in the tree and in `file.data`, so anything may stand between them.
import { join } from 'node:path'
import remarkTfwRefs from 'remark-tfw-refs'
import { compile } from 'tfw-compiler'
import remarkTfwFrontmatter from 'tfw-frontmatter'
import remarkTfwManifest from 'tfw-manifest'
import { createProject } from 'tfw-project'
import { describe, expect, test, vi } from 'vitest'
import { onDisk, rehypeStringify, remark, remarkRehype, table, tfw } from '#testing'

const root = onDisk(tfw())
const page = (value) => ({ path: join(root, 'TECH_DEBT.md'), value })
const text = 'See D24 and [it](KNOWLEDGE.md#d25).\n\n<!-- open\n'
const linked = 'See [D24](../knowledge-index.md#d24) and [it](../knowledge-index.md#d25).'
const rulesOf = ({ messages }) => messages.map(({ ruleId }) => ruleId)

async function secondCopy() {
  vi.resetModules()
  return (await import('tfw-manifest')).default
}

test.each([
  ['copies the root', (tree) => ({ ...tree })],
  ['copies every node', (tree) => structuredClone(tree)],
  ['goes through JSON', (tree) => JSON.parse(JSON.stringify(tree))],
  [
    'copies file.data',
    (_, file) => {
      file.data = { ...file.data, tfwPage: structuredClone(file.data.tfwPage) }
    },
  ],
])('a plugin between two stages %s', (_, between) => {
  const file = remark()
    .use(remarkTfwRefs)
    .use(() => between)
    .use(remarkTfwManifest)
    .processSync(page(text))
  expect(String(file)).toContain(linked)
  expect(rulesOf(file)).toEqual(['unclosed-comment'])
})

test('two stages come from two copies of the code', async () => {
  const other = await secondCopy()
  expect(other).not.toBe(remarkTfwManifest)
  const file = remark().use(remarkTfwRefs).use(other).processSync(page(text))
  expect(String(file)).toContain(linked)
  expect(rulesOf(file)).toEqual(['unclosed-comment'])
})

test("a stage from another copy follows the project's changes", async () => {
  const files = tfw()
  const project = createProject(files)
  const processor = remark().use(await secondCopy(), { project })
  const run = () =>
    String(
      processor.processSync({ cwd: project.root, path: 'README.md', value: '[a](RELEASE.md)' }),
    )
  expect(run()).toBe('a\n')
  files['RELEASE.md'] = ''
  project.refresh()
  expect(run()).toBe('[a](reference/release.md)\n')
})

test('what the stages leave on the file is plain data', () => {
  const { data } = remark().use(remarkTfwFrontmatter).use(remarkTfwRefs).processSync(page('D24'))
  expect(JSON.parse(JSON.stringify(data)).tfwPage).toEqual({
    source: 'TECH_DEBT.md',
    edits: [
      { kind: 'replace', start: 0, end: 0, text: expect.stringContaining('title: TECH DEBT') },
      { kind: 'link', start: 0, end: 3, url: 'KNOWLEDGE.md#d24' },
    ],
  })
})

describe("another plugin's handler for text", () => {
  function shout() {
    const data = this.data()
    data.toMarkdownExtensions ??= []
    data.toMarkdownExtensions.push({ handlers: { text: ({ value }) => value.toUpperCase() } })
  }

  test.each([
    ['before', [shout, remarkTfwRefs]],
    ['after', [remarkTfwRefs, shout]],
    [
      'in the settings',
      [remarkTfwRefs, { settings: { handlers: { text: ({ value }) => value.toUpperCase() } } }],
    ],
  ])('works %s ours', (_, plugins) => {
    const base = remark().use(plugins).freeze()
    for (const processor of [base, base()])
      expect(String(processor.processSync(page('- **R1** holds')))).toBe(
        '* <a id="r1"></a>**R1** HOLDS\n',
      )
  })
})

describe('a plugin alone reads what the command line does', () => {
  const indented = table('D7').replace(/^(?=.)/gm, '    ')
  const files = tfw({
    'KNOWLEDGE.md': `# Knowledge\n\n## 2. Storage[^a]\n\n!!! note\n\n${indented}After D7.\n\n[^a]: Disks.\n`,
    'README.md': 'D7, KNOWLEDGE.md §2\n',
    'knowledge/process.md': `!!! tip\n${indented}Our own D7.\n`,
  })
  const folder = onDisk(files)
  const alone = (path) => ({ path: join(folder, path), value: files[path] })
  const targets = (citations) => citations.map(({ target }) => `${target.source}#${target.anchor}`)

  test.each(['README.md', 'KNOWLEDGE.md', 'knowledge/process.md'])('on %s', async (path) => {
    const { citations } = (await compile(folder)).graph()
    const wanted = targets(citations.filter(({ source }) => source === path))
    expect(wanted[0]).toMatch(/#d7$/)
    const { data } = remark().use(remarkTfwRefs).processSync(alone(path))
    expect(targets(data.tfwCitations)).toEqual(wanted)
  })

  test.each(['KNOWLEDGE.md', 'knowledge/process.md'])('and anchors the row in %s', (path) => {
    const html = remark().use(remarkTfwRefs).use(remarkRehype).use(rehypeStringify)
    expect(String(html.processSync(alone(path))).match(/<a id="d7">/g)).toHaveLength(1)
  })
})

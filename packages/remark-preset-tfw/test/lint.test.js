import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import remarkLintTfw from 'remark-preset-tfw/lint'
import { compile } from 'tfw-compiler'
import { expect, test } from 'vitest'
import { corpus, hasShared, onDisk, remark, sharedNote, tfw, tfwc } from '#testing'

const faulty = tfw({
  'README.md': '# Demo\n\nD24 is fine, TD-9 is not.\n',
  'knowledge/process.md': '---\na: b: c\n---\n\n[gone](nowhere.md) [spot](../KNOWLEDGE.md#d99)\n',
  'knowledge/.nav.yml': 'nav: 12\n',
  'tasks/APP-1__x/HL-APP-1__x.md': '# HL\n\n--8<-- "nothing.md"\n\nRF APP-1\n',
})

const lint = (root, path, options, value = readFileSync(join(root, path), 'utf8')) =>
  remark().use(remarkLintTfw, options).processSync({ cwd: root, path, value })
const rulesIn = (...given) => lint(...given).messages.map(({ ruleId }) => ruleId)

/** The warnings and errors of a lint run over every page, and of a compilation, in one form. */
async function bothReports(root) {
  const { pages, messages } = await compile(root)
  const sources = new Set(pages.flatMap(({ source }) => source ?? []))
  const line = ({ file, line, column, reason, ruleId }) =>
    `${[file, line, column].filter(Boolean).join(':')}: ${reason} ${ruleId}`
  const linted = [...sources].flatMap((path) => lint(root, path).messages)
  return [
    // What a page carries for another file has that file's place in its words.
    linted.map(line).map((each) => each.replace(/^[^:]+: (?=[^ ]+\.\w+(?::\d+)*: )/, '')),
    messages.filter(({ fatal }) => fatal !== undefined).map(line),
  ].map((lines) => lines.sort())
}

test("it reports what a compilation does, the menu's faults included, each once", async () => {
  const [linted, checked] = await bothReports(onDisk(faulty))
  expect(linted).toEqual(checked)
  expect(new Set(linted.map((line) => line.split(' ').at(-1))).size).toBeGreaterThanOrEqual(6)
})

test.skipIf(!hasShared)(`the two agree on a real project${sharedNote}`, async () => {
  const [linted, checked] = await bothReports(corpus)
  expect(linted).toEqual(checked)
  expect(linted.length).toBeGreaterThan(0)
})

test('it changes no node', () => {
  const root = onDisk(faulty)
  const processor = remark().use(remarkLintTfw)
  for (const path of ['README.md', 'KNOWLEDGE.md', 'knowledge/process.md']) {
    const tree = processor.parse(faulty[path])
    const before = structuredClone(tree)
    expect(processor.runSync(tree, { cwd: root, path, value: faulty[path] })).toEqual(before)
  }
})

test('it honours rule levels, and gives notes only with `verbose`', () => {
  const root = onDisk(tfw({ 'tfwc.yaml': 'rules: { unresolved-citation: "off" }' }))
  const text = 'TD-9\n\n| a |\n|-|\n| b | c |'
  expect(rulesIn(root, 'KNOWLEDGE.md', {}, text)).toEqual([])
  expect(rulesIn(root, 'KNOWLEDGE.md', { verbose: true }, text)).toEqual(['extra-cells'])
})

test('it honours the baseline', async () => {
  const root = onDisk(tfw({ 'TECH_DEBT.md': 'TD-9' }))
  await tfwc(['check', '--update-baseline'], { cwd: root })
  expect(lint(root, 'TECH_DEBT.md', {}, 'TD-9\n\nTD-8').messages).toMatchObject([{ line: 3 }])
})

test.each([
  ['<!--lint disable-->\n\nTD-9 [a](b.md)', []],
  ['<!--lint disable broken-link-->\n\nTD-9 [a](b.md)', ['unresolved-citation']],
  ['<!--lint ignore-->\n\nTD-9\n\n[a](b.md)', ['broken-link']],
])('it honours %j', (value, left) => {
  expect(rulesIn(onDisk(tfw()), 'TECH_DEBT.md', {}, value)).toEqual(left)
})

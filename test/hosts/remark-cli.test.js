import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { decisions } from './awkward-project.js'
import { openExample, writeFiles } from './example.js'

const example = openExample('remark-cli')

const project = {
  'tfwc.yaml': 'rules: { missing-source: "off", missing-optional-source: "off" }\n',
  'README.md': '# Pottery\n',
  'KNOWLEDGE.md': `# Knowledge\n\n${decisions('D1 | Use stoneware')}`,
  'tasks/APP-1__kiln/HL-APP-1__kiln.md':
    '---\r\nowner: Ada\r\n---\r\n\r\n# Kiln\r\n\r\nD1 is fine, RF APP-9 is not.\r\n\r\n| a | b |\r\n|-|-|\r\n| x \\| y | [gone](nowhere.md) |\r\n',
}

beforeAll(example.install)
afterAll(example.clean)

test('the example project has nothing to report', async () => {
  expect(await example.run(example.scripts.lint)).toBe('')
})

const presets = ['remark-preset-tfw', 'remark-preset-tfw/lint']

test.each(presets)('%s reports faults at their places, and fails the run', async (preset) => {
  const copy = example.copy('faults', [], project)
  const { status, output } = await example.attempt(`remark . --use ${preset} --frail`, copy.project)
  expect(status).toBe(1)
  expect(output).toMatch(/HL-APP-1__kiln\.md\n7:13-7:21 +warning .*APP-9.* unresolved-citation/)
  expect(output).toMatch(/^11:12-11:30 +warning .*nowhere\.md.* broken-link/m)
  expect(output).toContain('2 warnings')
})

test('the project is indexed once, not for each file', async () => {
  const pages = Array.from({ length: 60 }, (_, index) => [
    `knowledge/${index}.md`,
    '# Page\n\nD1\n',
  ])
  const copy = example.copy('many', [], { ...project, ...Object.fromEntries(pages) })
  writeFiles(copy.site, {
    'count.cjs': `const fs = require('node:fs')
let reads = 0
const read = fs.readFileSync
fs.readFileSync = (path, ...rest) => {
  if (String(path).endsWith('KNOWLEDGE.md')) reads++
  return read(path, ...rest)
}
require('node:module').syncBuiltinESMExports()
process.on('exit', () => console.log('reads:', reads))`,
  })
  // A file that has only just been written is read again, in case it changed within the clock's tick.
  await new Promise((resolve) => setTimeout(resolve, 3000))
  const command =
    'NODE_OPTIONS="--require ./count.cjs" remark ../project/knowledge --use remark-preset-tfw --quiet'
  expect(await example.run(command, copy.site)).toBe('reads: 1\n')
})

test("a menu's fault, and one in a dot folder, are each reported once", async () => {
  const copy = example.copy('menu', [], {
    ...project,
    'tfwc.yaml': `${project['tfwc.yaml']}framework: own\n`,
    '.tfw/glossary.md': '# Glossary\n\nAPP-404\n',
    'knowledge/a.md': '# A\n',
    'knowledge/.nav.yml': 'nav: 12\n',
  })
  const { output } = await example.attempt('remark . --use remark-preset-tfw/lint', copy.project)
  expect(output.match(/knowledge\/\.nav\.yml:1/g)).toHaveLength(1)
  expect(output.match(/APP-404/g)).toHaveLength(1)
})

test('`--output` keeps citations, broken links, tables and front matter', async () => {
  const copy = example.copy('output', [], project)
  await example.run('remark . --use remark-preset-tfw/lint --output', copy.project)
  const text = readFileSync(join(copy.project, 'tasks/APP-1__kiln/HL-APP-1__kiln.md'), 'utf8')
  expect(text).toMatch(/^---\r?\nowner: Ada\r?\n---/)
  expect(text).toContain('\nD1 is fine, RF APP-9 is not.\n')
  expect(text).toContain('| x \\| y | [gone](nowhere.md) |')
})

test('remark-lint and remark-validate-links report the same before it and after it', async () => {
  const others =
    "--use remark-preset-lint-recommended --use 'remark-validate-links=repository:false'"
  const ours = '--use remark-preset-tfw/lint'
  const alone = await example.run(
    `remark ../project --use remark-gfm --use remark-frontmatter ${others} --quiet`,
  )
  for (const order of [`${ours} ${others}`, `${others} ${ours}`])
    expect(await example.run(`remark ../project ${order} --quiet`)).toBe(alone)
})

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

test('faults are reported at their lines and columns, and fail the run', async () => {
  const copy = example.copy('faults', [], project)
  const { status, output } = await example.attempt(
    'remark . --use remark-preset-tfw --frail',
    copy.project,
  )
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

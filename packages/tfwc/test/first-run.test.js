import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { rules } from 'tfw-project/internal/messages'
import { expect, test } from 'vitest'
import { onDisk, parseYaml, readTree, table, tfwc } from '#testing'

const project = {
  'README.md': 'D1, TD-1, TD-2 and [a](gone.md)',
  'KNOWLEDGE.md': table('D1'),
  'workspace/2026/APP_20260105-101500_A/HL.md': '| A |\n|-|\n| a | b |',
  'docs/guide.md': 'D1',
}

test('a build ends with a summary, and --all publishes what it left out', async () => {
  const cwd = onDisk(project)
  const { code, stderr } = await tfwc(['build'], { cwd })
  expect(code).toBe(0)
  expect(
    stderr
      .slice(stderr.indexOf('Wrote'))
      .replace(/[\d.]+ s\./, 'N s.')
      .split('\n'),
  ).toEqual([
    'Wrote 6 pages to site in N s.',
    '  Citations  1 linked, 2 unresolved',
    '  Warnings   2 unresolved-citation, 1 broken-link',
    '  Notes      1 extra-cells (--verbose shows them)',
    '  Left out   1 Markdown file is not published: docs/ (1). To publish it, pass `--all`.',
    "  Left out   The site goes without the framework's pages in `.tfw/`, since the project has none of them.",
    '  Next       Preview it with `tfwc serve`.',
    '',
  ])
  expect((await tfwc(['build', '--all'], { cwd })).stderr).toMatch(
    /2 linked(?!.*not published).*serve --all/s,
  )
  expect(existsSync(join(cwd, 'site/docs/guide/index.html'))).toBe(true)
})

test.each([['check'], ['build', '--strict']])(
  '%s points to the commonest rule',
  async (...args) => {
    const { stderr } = await tfwc(args, { cwd: onDisk(project) })
    expect(stderr).toMatch(
      /Next +Fix the warnings above\. `tfwc explain unresolved-citation` says how\.\n$/,
    )
  },
)

test('init offers `all` where it applies, and writes it when asked', async () => {
  const init = async (files, ...flags) => {
    const cwd = onDisk(files)
    const { stderr } = await tfwc(['init', '--install', 'x', ...flags], { cwd })
    const text = readTree(cwd)['tfwc.yaml']
    return [parseYaml(text), text.includes('# all: true'), stderr.includes('`all: true`')]
  }
  const { 'docs/guide.md': _, ...covered } = project
  expect(await init(project)).toEqual([{ version: 1 }, true, true])
  expect(await init(project, '--all')).toEqual([{ version: 1, all: true }, false, false])
  expect(await init(covered)).toEqual([{ version: 1 }, false, false])
})

test('explain prints an entry of the manual, lists them, and suggests a name', async () => {
  expect(await tfwc(['explain', 'missing-source'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(
      /^missing-source\n\nError\. A required page \(docs\/projects\.md#manifest\)[^#]*$/,
    ),
  })
  expect((await tfwc(['explain'])).stdout.match(/^\S+/gm).sort()).toEqual(Object.keys(rules).sort())
  expect(await tfwc(['explain', 'brokn-link'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('`broken-link`'),
  })
})

test('the site is written though nobody reads the messages', async () => {
  const cwd = onDisk({ ...project, 'README.md': 'TD-1\n\n'.repeat(2000) })
  const build = tfwc(['build'], { cwd })
  build.child.stderr.destroy()
  expect((await build).code).toBe(0)
  expect(existsSync(join(cwd, 'site/index.html'))).toBe(true)
  expect(readdirSync(cwd).filter((name) => name.startsWith('.'))).toEqual([])
})

test('a page too large for the heap is refused, with what to set', async () => {
  const rows = Array.from(
    { length: 80_000 },
    (_, at) => `| F${at} | some text | and more | 2026-01-05 |\n`,
  )
  const cwd = onDisk({
    ...project,
    'knowledge/big.md': `| # | A | B | C |\n|-|-|-|-|\n${rows.join('')}`,
  })
  expect(
    await tfwc(['build'], { cwd, env: { NODE_OPTIONS: '--max-old-space-size=256' } }),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /big\.md\n.*may use 256 MB\. Set NODE_OPTIONS=--max-old-space-size=\d+/,
    ),
  })
})

import { createCompiler } from 'tfw-compiler'
import { describeSuccessors, referrersOf, successorsAt } from 'tfw-compiler/authoring'
import { expect, test } from 'vitest'
import { onDisk, tfw, tfwc } from '#testing'

const target = { source: 'knowledge/records/KR-1.md' }
const files = (head = '') =>
  tfw({
    [target.source]: '# Old\n',
    'knowledge/records/KR-2.md': `${head}# New\n\nScoped successor to [A](KR-1.md).\n`,
  })

test("an editor gets a record's successor, and a link is among what refers to it", async () => {
  const compiler = await createCompiler(files())
  expect(describeSuccessors(successorsAt(compiler, target), ({ name }) => name)).toBe(
    'Superseded in part by KR-2',
  )
  expect(referrersOf(await compiler.compile(), target)).toMatchObject([
    { source: 'knowledge/records/KR-2.md', line: 3, text: 'A' },
  ])
})

test('a draft supersedes nothing', async () => {
  const compiler = await createCompiler(files('---\ndraft: true\n---\n'))
  expect(successorsAt(compiler, target)).toEqual([])
})

test('`show` says both', async () => {
  const { stdout } = await tfwc(['show', 'KR-1', onDisk(files())])
  expect(stdout).toMatch(
    /Superseded in part by KR-2.*Cited by \(1\):\n {2}knowledge\/records\/KR-2\.md:3/s,
  )
})

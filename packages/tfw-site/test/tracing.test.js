import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { describe, expect, test } from 'vitest'
import { contentsOf, deadLinks, elementsOf, table, tfw } from '#testing'

const build = async (files) => contentsOf((await createSite(await compile(tfw(files)))).files())
const textsOf = (html, fits) =>
  elementsOf(html)
    .filter(fits)
    .map((each) => each.textOf().replace(/\s+/g, ' ').trim())
const decisions = (...rows) => ({
  'KNOWLEDGE.md': `# Knowledge\n\n| # | Decision |\n|-|-|\n${rows.map((row, at) => `| D${at + 1} | ${row} |\n`).join('')}`,
})

describe('a superseded row', () => {
  const noteOf = async (...rows) => {
    const files = await build(decisions(...rows))
    return textsOf(files['knowledge-index/index.html'], ({ id }) => id === 'd1')[0]
  }

  test.each(['Push. Supersedes D1', 'Push, **заменяет** D1', 'Replaces D3 and D1'])(
    'says so where another says %j',
    async (text) => {
      expect(await noteOf('Poll', text, 'Other')).toMatch(/Superseded by D2/)
    },
  )

  test.each([
    'Builds on D1',
    'Не заменяет D1',
    'Supersedes D3, unlike D1',
    'Builds on D3, which replaces D1',
    'D3 supersedes D1',
    "Replaces D1's limit",
    'Replaces D1?',
    '~~Push. Supersedes D1~~',
  ])('says nothing for %j', async (text) => {
    expect(await noteOf('Poll', text, 'Other')).not.toMatch(/Superseded/)
  })
})

test('a revoked row says so', async () => {
  const files = await build(decisions('Poll', 'Revokes D1'))
  expect(textsOf(files['knowledge-index/index.html'], ({ id }) => id === 'd1')[0]).toMatch(
    /Revoked by D2/,
  )
})

describe('a record that another links to', () => {
  const olderAfter = async (text) =>
    (
      await build({
        'knowledge/records/KR-1.md': '# Old\n',
        'knowledge/records/KR-2.md': `# New\n\n${text}\n`,
      })
    )['knowledge/records/KR-1/index.html']
  const withClass = (html, name) => textsOf(html, (each) => each.class?.includes(name))

  test.each([
    ['Scoped successor to [A](KR-1.md).', ['Superseded in part by KR-2']],
    ['**Relation:** supersedes [A][a]\n\n[a]: KR-1.md', ['Superseded by KR-2']],
    ['A gauge, which\nreplaces [A](KR-1.md).', []],
    ['Rejected option: replaces [A](KR-1.md).', []],
    ['Not a successor to [A](KR-1.md).', []],
  ])('has a backlink, and after %j the notes %j', async (text, notes) => {
    const html = await olderAfter(text)
    expect(withClass(html, 'superseded')).toEqual(notes)
    expect(withClass(html, 'tfw-backlinks')[0]).toMatch(/New/)
  })
})

test("a task's picture draws only citations that name their target", async () => {
  const files = await build({
    ...decisions('Poll', 'Push'),
    'tasks/APP-1__tides/RF.md': '# RF\n\nD1 is a cell here.\n\nWe follow KNOWLEDGE.md D2.',
  })
  const [picture] = textsOf(files['tasks/APP-1__tides/index.html'], (each) =>
    each.class?.includes('picture'),
  )
  expect(picture).toMatch(/D2/)
  expect(picture).not.toMatch(/D1/)
})

test('each row that cites a row has its own entry, and a working note names its task', async () => {
  const files = await build({
    ...decisions('Poll', 'After D1', 'Despite D1'),
    'tasks/APP-1__tides/research/gather.md': '# Gather\n\nSee D1 in KNOWLEDGE.md.',
  })
  const [backlinks] = textsOf(files['knowledge-index/index.html'], (each) =>
    each.class?.includes('tfw-backlinks'),
  )
  expect(backlinks).toMatch(/After D1.*Despite D1.*APP-1.*Gather/)
  const gather = files['tasks/APP-1__tides/research/gather/index.html']
  expect(textsOf(gather, ({ tag }) => tag === 'title')[0]).toMatch(/^Gather · APP-1/)
})

test('tasks and project-wide ids have short addresses, and ids within a task have none', async () => {
  const files = await build({
    'TECH_DEBT.md': table('TD-7'),
    'tasks/APP-1__tides/RES.md': table('D90'),
  })
  expect(
    Object.keys(files)
      .filter((path) => path.startsWith('go/'))
      .sort(),
  ).toEqual(['app-1', 'd24', 'd25', 'td-7'].map((id) => `go/${id}/index.html`))
  expect(files['go/td-7/index.html']).toContain('href="../../reference/tech-debt/#td-7"')
  expect(deadLinks(files)).toEqual([])
})

test("a journal entry and a status show their front matter, with the entry's refs linked", async () => {
  const files = await build({
    'tasks/APP-1__tides/HL.md': '# HL',
    'tasks/APP-1__tides/status.md': '---\ngoal: A <dry> quay\ntags: [harbour]\n---\n',
    'tasks/APP-1__tides/journal/20260105-120000__transition__ab12.md':
      '---\ntime: 2026-01-05T12:00:00Z\nkind: transition\nsummary: Planned\nrefs: [HL.md, D24]\n---\n',
  })
  const entry = files['tasks/APP-1__tides/journal/20260105-120000__transition__ab12/index.html']
  const [article] = textsOf(entry, ({ tag }) => tag === 'article')
  expect(article).toMatch(/2026-01-05 12:00.*transition.*Planned/)
  expect(article).not.toMatch(/ab12/i)
  expect(entry).toMatch(/href="\.\.\/\.\.\/HL\/"[^>]*>HL\.md<.*knowledge-index\/#d24/s)
  const status = files['tasks/APP-1__tides/status/index.html']
  expect(textsOf(status, ({ tag }) => tag === 'main')[0]).toMatch(/A <dry> quay/)
  expect(textsOf(status, (each) => each.class === 'tags')[0]).toContain('harbour')
})

test('a project written in Russian gets a Russian site with no setting', async () => {
  const files = await build({
    'README.md': '# Маяк\n\nЭтот проект следит за уровнем воды в гавани и предупреждает жителей.',
    'knowledge/records/KR-1.md': '# Запись',
  })
  expect(files['index.html']).toContain('<html lang="ru"')
  expect(files['_tfw/pages/index.html']).not.toMatch(/>Records</)
})

test('an Arabic site runs from right to left', async () => {
  const files = await build({ 'tfwc.yaml': 'site: {language: ar}' })
  expect(files['index.html']).toMatch(/<html lang="ar" dir="rtl"/)
})

test('the menu shows the newest tasks', async () => {
  const tasks = Array.from({ length: 40 }, (_, at) => [`tasks/APP-${at + 1}__x/HL.md`, '# HL'])
  const files = await build(Object.fromEntries(tasks))
  const [menu] = textsOf(files['tasks/index.html'], ({ id }) => id === 'tfw-menu')
  expect(menu).toContain('APP-40')
  expect(menu).not.toMatch(/APP-1\D/)
})

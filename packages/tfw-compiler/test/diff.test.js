import { join } from 'node:path'
import { createCompiler } from 'tfw-compiler'
import { diff } from 'tfw-compiler/authoring'
import { describe, expect, test } from 'vitest'
import { change, newRepository, onDisk, run, tfw, write } from '#testing'
import { compare } from '../src/diff/compare.ts'
import { messagesOf } from '../src/diff/describe.ts'
import { snapshotOf } from '../src/diff/snapshot.ts'

const rows = (...all) => `| ID | What |\n|-|-|\n${all.map((row) => `| ${row} |\n`).join('')}\n`
const [cache, queue, logs] = [
  'Pages are stored in a cache on the disk',
  'Letters wait in a queue until morning',
  'Every gauge writes its own log',
]
const [RES, RF, REVIEW] = ['RES', 'RF', 'REVIEW'].map((type) => `tasks/APP-1__a/${type}.md`)
const sections = (...titles) =>
  `# RF\n\n${titles.map((title, at) => `## ${at + 1}. ${title}\n\nAll about ${title.toLowerCase()}.\n\n`).join('')}`
const start = {
  'KNOWLEDGE.md': `# Knowledge\n\n${rows('D7 | Tides are measured hourly', 'D8 | Boats pay at the gate')}`,
  'TECH_DEBT.md': `# Debt\n\n${rows('TD-1 | The pump leaks at night')}`,
  [RES]: `# RES\n\n${rows(`D1 | ${cache}`, `D2 | ${queue}`)}`,
  [RF]: sections('Changes', 'Tests', 'Notes'),
  [REVIEW]: '# Review\n\nIt follows D1.\n\nThe proof is in RF §2.\n\nFees: D8.\n\nOld: APP-77.\n',
}

const brief = ({ file, line, ruleId, fatal, actual, fix }) =>
  [
    `${file.split('/').at(-1)}:${line}`,
    ruleId,
    fatal === false && 'warning',
    actual,
    fix && `→ ${fix.text}`,
  ]
    .filter(Boolean)
    .join(' ')

/** From texts to texts, with no repository. `null` deletes a file. */
async function messagesAfter(edits, more = {}) {
  const files = tfw({ ...start, ...more })
  const kept = Object.entries({ ...files, ...edits }).filter(([, text]) => text !== null)
  const compiler = await createCompiler(Object.fromEntries(kept))
  const [before, now] = [await snapshotOf(await createCompiler(files)), await snapshotOf(compiler)]
  return messagesOf(compare(before, now), compiler, now)
}
const after = async (...given) => (await messagesAfter(...given)).map(brief)
const added = (text) => ({ [REVIEW]: `${start[REVIEW]}\n${text}\n` })

describe('a lost target', () => {
  test.each([
    ['a row', { [RES]: `# RES\n\n${rows(`D2 | ${queue}`)}` }, ['REVIEW.md:3 lost-target D1']],
    ['a page', { [RF]: null }, ['REVIEW.md:5 lost-target RF §2']],
    ['a draft', { [RF]: `---\ndraft: true\n---\n${start[RF]}` }, ['REVIEW.md:5 lost-target RF §2']],
    [
      'a renumbered row',
      { [RES]: start[RES].replace('D1', 'D5') },
      ['REVIEW.md:3 lost-target D1 → D5'],
    ],
    [
      'a row that was renumbered and reworded, which is no certain fix',
      { [RES]: start[RES].replace(`D1 | ${cache}`, `D5 | ${cache} today`) },
      ['REVIEW.md:3 lost-target D1'],
    ],
    [
      'a row that went to another page',
      {
        [RES]: `# RES\n\n${rows(`D2 | ${queue}`)}`,
        'KNOWLEDGE.md': `${start['KNOWLEDGE.md'].trimEnd()}\n| D9 | ${cache} |\n`,
      },
      ['REVIEW.md:3 lost-target D1 → D9'],
    ],
  ])('%s', async (_, edits, expected) => expect(await after(edits)).toEqual(expected))

  test('is told once, where its words are now read as a name and an id', async () => {
    const more = { [REVIEW]: 'See KNOWLEDGE.md D8.\n' }
    expect(await after({ 'KNOWLEDGE.md': '# Knowledge\n' }, more)).toEqual([
      expect.stringMatching(/^REVIEW.md:1 lost-target .*D8$/),
    ])
  })

  test('of a link, an anchor and an image', async () => {
    const more = {
      'README.md':
        '[a](knowledge/тема.md)\n\n[b](tasks/APP-1__a/RF.md#3-notes "T")\n\n![c](c.png)\n',
      'knowledge/тема.md': '# Тема\n\nТекст страницы.\n',
      'c.png': '',
    }
    const edits = {
      'knowledge/тема.md': null,
      'knowledge/новая.md': more['knowledge/тема.md'],
      [RF]: start[RF].replace('3. Notes', '4. Notes'),
      'c.png': null,
    }
    expect(await after(edits, more)).toEqual([
      `README.md:1 lost-target knowledge/тема.md → knowledge/новая.md`,
      'README.md:3 lost-target tasks/APP-1__a/RF.md#3-notes → tasks/APP-1__a/RF.md#4-notes',
      'README.md:5 lost-target c.png',
    ])
  })

  test('is only a warning where the row is as it was, and has got a rival', async () => {
    const more = { 'knowledge/process.md': rows(`F1 | ${logs}`), 'README.md': 'As F1 says.\n' }
    const [message, ...rest] = await messagesAfter(
      { 'knowledge/b.md': rows(`F1 | ${queue}`) },
      more,
    )
    expect([brief(message), rest]).toEqual(['README.md:1 lost-target warning F1', []])
    expect(message.expected).toEqual(['process F1'])
  })

  test("is only a warning for a bare principle that may be a plan's", async () => {
    const more = {
      'KNOWLEDGE.md': rows(`P1 | ${logs}`, 'D8 | Boats'),
      'tasks/APP-2__b/HL.md': rows(`P1 | ${queue}`),
      'README.md': 'It keeps to P1.\n\nEvery gauge has one (P1).\n',
    }
    expect(await after({ 'KNOWLEDGE.md': rows('D8 | Boats') }, more)).toEqual([
      'README.md:1 lost-target warning P1',
      'README.md:3 lost-target P1',
    ])
  })

  test('gets no new end for a range', async () => {
    const more = { [REVIEW]: 'Both D1–D2 hold.\n' }
    const [message] = await messagesAfter({ [RES]: start[RES].replace('D2', 'D6') }, more)
    expect([message.ruleId, message.fix, message.expected]).toEqual([
      'lost-target',
      undefined,
      undefined,
    ])
    expect(message.reason).toContain('`D6` at')
  })
})

describe('a new citation', () => {
  test.each([
    'D99',
    'KNOWLEDGE.md D98',
    'RF §12',
    'RF APP-1 §Rollback',
    'TD-9',
    'HL APP-1',
    'APP-9',
  ])('%s fails', async (text) => {
    expect(await after(added(`See ${text}.`))).toEqual([
      expect.stringMatching(/^REVIEW.md:11 no-target (?!warning)/),
    ])
  })

  test.each([
    'Press F5.',
    'RF L120 has a typo.',
    'Cite it as KNOWLEDGE.md §N.',
    '`D99 is code`',
    'D2 and RF §3 are there.',
    'The EV §2 is to come.',
  ])('%s passes', async (text) => expect(await after(added(text))).toEqual([]))

  test("of a section that the artifact's template has is only a warning", async () => {
    const more = { '.tfw/templates/RF.md': '# RF\n\n## 7. Facts\n' }
    expect(await after(added('Each RF §7 lists facts.'), more)).toEqual([
      'REVIEW.md:11 no-target warning RF §7',
    ])
  })

  test.each(['Add D9-D12.', 'Добавить решение D9.', 'A separate task (APP-9).', 'D6 was removed.'])(
    '%s is only a warning',
    async (text) => {
      const found = await after(added(text))
      expect(new Set(found.map((each) => each.split(' ', 3).join(' ')))).toEqual(
        new Set(['REVIEW.md:11 no-target warning']),
      )
    },
  )

  test('obeys the levels of tfwc.yaml', async () => {
    const edits = added('[a](nowhere.md) and APP-9.')
    const settings = { 'tfwc.yaml': 'rules: {broken-link: "off", no-target: warning}' }
    expect(await after(edits)).toHaveLength(2)
    expect(await after(edits, settings)).toEqual(['REVIEW.md:11 no-target warning APP-9'])
  })
})

describe('the same words, another item', () => {
  const swapped = `# RES\n\n${rows(`D2 | ${cache}`, `D1 | ${queue}`)}`
  test.each([
    [
      'a section was put in',
      { [RF]: sections('Summary', 'Changes', 'Tests', 'Notes') },
      ['REVIEW.md:5 changed-target RF §2 → RF §3'],
    ],
    ['ids were swapped', { [RES]: swapped }, ['REVIEW.md:3 changed-target D1 → D2']],
    [
      'a row went, and the next took its id',
      { [RES]: `# RES\n\n${rows(`D1 | ${queue}`)}` },
      ['REVIEW.md:3 changed-target D1'],
    ],
  ])('%s', async (_, edits, expected) => expect(await after(edits)).toEqual(expected))

  test('a bare section of another page fails only where its title shows that it was meant', async () => {
    const more = { [REVIEW]: 'The RF has it in §2.\n\nThe RF has §2 Tests.\n' }
    expect(await after({ [RF]: sections('Summary', 'Changes', 'Tests') }, more)).toEqual([
      'REVIEW.md:1 changed-target warning §2',
      expect.stringMatching(/^REVIEW.md:3 \w+-target §2$/),
    ])
  })

  test('a nearer row shadows it, unless that row says the same', async () => {
    const withRow = (row) => ({ [RES]: `${start[RES].trimEnd()}\n| ${row} |\n` })
    const [message] = await messagesAfter(withRow(`D8 | ${logs}`))
    expect(brief(message)).toBe('REVIEW.md:7 changed-target D8')
    expect(message.reason).toContain('To keep the meaning, write `KNOWLEDGE D8`.')
    expect(await after(withRow('D8 | Boats pay at the gate, as before'))).toEqual([])
  })

  test('a row went, and the project has one of its id', async () => {
    const more = { 'KNOWLEDGE.md': rows(`D1 | ${logs}`, 'D8 | Boats') }
    expect(await after({ [RES]: rows(`D2 | ${queue}`) }, more)).toEqual([
      'REVIEW.md:3 changed-target D1',
    ])
  })

  test("a page went, and another phase's took its place", async () => {
    const [A, B] = ['A', 'B'].map((phase) => `tasks/APP-1__a/Phase${phase}/TS.md`)
    const more = { [A]: '# One\n', [B]: '# Two\n', 'README.md': 'TS APP-1\n' }
    expect(await after({ [A]: null }, more)).toEqual(['README.md:1 changed-target TS APP-1'])
  })

  test('an artifact that was renamed and rewritten is only reworded', async () => {
    const edits = { [RF]: null, 'tasks/APP-1__a/RF__new.md': '## 2. Proof\n\nIt holds.\n' }
    expect(await after(edits)).toEqual(['REVIEW.md:5 reworded-target RF §2'])
  })

  test('citations that were swapped with their rows pass', async () => {
    const review = (one, other) => `See ${one}.\n\nSee ${other}.\n\nFirst ${one}, then ${other}.\n`
    const edits = { [RES]: swapped, [REVIEW]: review('D2', 'D1') }
    expect(await after(edits, { [REVIEW]: review('D1', 'D2') })).toEqual([])
  })

  test('purged debt that its review still has passes', async () => {
    const more = { [REVIEW]: rows('TD-1 | A leak'), 'README.md': 'TD-1 is known.\n' }
    expect(await after({ 'TECH_DEBT.md': '# Debt\n' }, more)).toEqual([])
  })

  test('a phase that gets its own plan passes', async () => {
    const more = {
      'tasks/APP-1__a/HL.md': '# HL\n\n### Phase B: Later\n',
      'README.md': 'APP-1 Phase B is next.\n',
    }
    expect(await after({ 'tasks/APP-1__a/PhaseB/HL.md': '# B\n' }, more)).toEqual([])
  })
})

test('an id that is defined twice fails, at its new row', async () => {
  const twice = `# RES\n\n${rows(`D2 | ${logs}`, `D1 | ${cache}`, `D2 | ${queue}`)}`
  expect(await after({ [RES]: twice })).toEqual(['RES.md:5 duplicate-id D2'])
  expect(await after({ [RES]: `${twice}More.\n` }, { [RES]: twice })).toEqual([])
  expect(await after({ [RES]: `${start[RES]}## Again\n\n${rows(`D2 | Held`)}` })).toEqual([])
  const knowledge = `${start['KNOWLEDGE.md']}## More\n\n${rows(`D7 | ${logs}`)}`
  expect(await after({ 'KNOWLEDGE.md': knowledge })).toEqual(['KNOWLEDGE.md:12 duplicate-id D7'])
})

describe('a reworded row', () => {
  const never = { [RES]: start[RES].replace('are stored', 'are never stored') }

  test('is a note, with the words before and after', async () => {
    expect(await messagesAfter(never)).toMatchObject([
      {
        file: REVIEW,
        line: 3,
        fatal: undefined,
        reworded: {
          source: RES,
          name: 'D1',
          before: 'Pages are stored in a cache on …',
          after: 'Pages are never stored in a cache on …',
        },
      },
    ])
  })

  test('is none where only its marks change, or a section gains a line', async () => {
    const edits = {
      [RES]: start[RES].replace('| D1 | Pages', '| **D1**   |  **Pages**'),
      [RF]: start[RF].replace('All about tests.', 'All about tests.\n\nOne more.'),
    }
    expect(await after(edits)).toEqual([])
  })

  test.each([
    ['a comment', { [RES]: start[RES].replace('on the disk', '<!-- on the disk -->') }],
    [
      'a draft',
      {
        [RES]: start[RES].replace(cache, 'Ask'),
        'knowledge/x.md': `---\ndraft: true\n---\n${cache}`,
      },
    ],
  ])('does not show words that went into %s', async (_, edits) => {
    const messages = await messagesAfter(edits)
    expect(messages).toMatchObject([{ ruleId: 'reworded-target', reworded: { before: undefined } }])
    expect(JSON.stringify(messages)).not.toContain('disk')
  })
})

describe('old faults are not told', () => {
  test.each([
    ['lines have moved', { [REVIEW]: `# Review\n\nNew.\n\n${start[REVIEW].slice(10)}` }],
    [
      'the line was rewritten',
      { [REVIEW]: start[REVIEW].replace('Old:', 'Quite other words name') },
    ],
    [
      'line ends were converted',
      {
        [REVIEW]: start[REVIEW].replaceAll('\n', '\r\n'),
        [RES]: start[RES].replaceAll('\n', '\r\n'),
      },
    ],
    [
      'the line went to another page',
      { [REVIEW]: start[REVIEW].replace('Old: APP-77.', ''), 'README.md': 'Old: APP-77.\n' },
    ],
    [
      'the folder was renamed',
      Object.fromEntries(
        [RES, RF, REVIEW].flatMap((path) => [
          [path, null],
          [path.replace('__a', '__Б'), start[path]],
        ]),
      ),
    ],
  ])('where %s', async (_, edits) => expect(await after(edits)).toEqual([]))

  test('but one more of the same is, and so is a new finding of another kind', async () => {
    expect(await after(added('Again APP-77.\n\n<!-- open'))).toEqual([
      'REVIEW.md:11 no-target APP-77',
      expect.stringMatching(/^REVIEW.md:13 unclosed-comment warning/),
    ])
  })
})

describe('in a repository', () => {
  const gone = `# RES\n\n${rows(`D2 | ${queue}`)}`
  const lost = ['REVIEW.md:3 lost-target D1']
  const found = async (folder, since, options) =>
    (await diff(await createCompiler(folder, options), { since })).messages.map(brief)
  const below = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))

  test('a subfolder, with CRLF on the disk, and a file that git does not track', async () => {
    const { root, commit } = newRepository()
    const files = below('команда/app', tfw({ ...start, 'knowledge/й [1].md': 'APP-78\n' }))
    commit({ ...files, 'other/README.md': 'APP-79' })
    for (const [path, text] of Object.entries(files))
      write(root, { [path]: text.replaceAll('\n', '\r\n') })
    const folder = join(root, 'команда/app')
    expect(await found(folder)).toEqual([])
    write(folder, { [RES]: gone, 'knowledge/new.md': 'APP-80\n' })
    expect(await found(folder)).toEqual(['new.md:1 no-target APP-80', ...lost])
  })

  test('`since` starts where the branch left, and a shallow clone says what it needs', async () => {
    const { root, git, commit } = newRepository()
    commit(tfw(start))
    git('branch', 'work')
    commit({ [RF]: sections('Summary', 'Changes', 'Tests') })
    git('checkout', 'work')
    commit({ [RES]: gone })
    expect(await found(root)).toEqual([])
    expect(await found(root, 'main', { history: true })).toEqual(lost)
    await expect(found(root, '--all')).rejects.toThrow('git knows no commit `--all`')

    const clone = onDisk()
    await run('git', ['clone', '--depth=1', '--no-single-branch', '--no-local', root, clone])
    expect(await found(clone)).toEqual([])
    for (const ref of ['origin/main', 'HEAD~1'])
      await expect(found(clone, ref)).rejects.toThrow('`fetch-depth: 0`')
  })

  test('with no commit all is new, and with a broken one nothing is told', async () => {
    const { root, commit } = newRepository()
    write(root, tfw(start))
    expect(await found(root)).toEqual(['REVIEW.md:9 no-target APP-77'])
    commit({ 'tfwc.yaml': 'palin: true' })
    expect(await found(root)).toEqual([expect.stringContaining('invalid-config')])
    change(root, { 'tfwc.yaml': null })
    expect(await diff(await createCompiler(root))).toMatchObject({
      messages: [],
      limit: expect.stringContaining('invalid-config in `tfwc.yaml`'),
    })
  })

  test('a config that git ignores rules both states', async () => {
    const { root, commit } = newRepository()
    const files = { '.gitignore': 'tfwc.yaml', 'tfwc.yaml': 'all: true', 'guide.md': 'APP-78' }
    commit(tfw({ ...start, ...files }), false)
    expect(await found(root)).toEqual([])
  })

  test('a project beside the first is compared too', async () => {
    const { root, commit } = newRepository()
    const first = tfw({ 'tfwc.yaml': 'projects: [../lib]' })
    commit({ ...below('app', first), ...below('lib', tfw(start)) })
    write(root, { [`lib/${RES}`]: gone })
    expect(await found(join(root, 'app'))).toEqual(lost)
  })

  const secret = `# RES\n\n${rows('D1 | The zqx gate opens with the blue key')}`
  test.each([
    ['a draft then', { [`app/${RES}`]: `---\ndraft: true\n---\n${secret}` }, {}],
    ['excluded then', { 'app/tfwc.yaml': 'exclude: [RES.md]' }, { 'app/tfwc.yaml': null }],
    [
      'hidden then by a config above the root',
      { 'mkdocs.yml': 'docs_dir: app\nexclude_docs: RES.md' },
      { 'mkdocs.yml': null },
    ],
    [
      'moved to an excluded folder',
      { 'app/tfwc.yaml': 'exclude: [vault/]' },
      { 'app/vault/deep/a.md': secret },
    ],
  ])('old words are not shown that were %s', async (_, then, now) => {
    const said = async (first, second) => {
      const { root, commit } = newRepository()
      commit({ ...below('app', tfw({ ...start, [RES]: secret })), ...first })
      change(root, { [`app/${RES}`]: start[RES], ...second })
      return JSON.stringify(await diff(await createCompiler(join(root, 'app'))))
    }
    if (_ === 'a draft then') expect(await said({}, {})).toContain('zqx')
    expect(await said(then, now)).not.toContain('zqx')
  })
})

describe('a certain fix keeps the form that the author wrote', () => {
  /** The citing line after its fixes, and how many faults it had. */
  async function fixed(line, edits, more = {}) {
    const all = await messagesAfter(edits, { [REVIEW]: `# Review\n\n${line}\n`, ...more })
    const text = all
      .flatMap(({ fix }) => fix ?? [])
      .reduceRight(
        (own, { column, endColumn, text }) =>
          own.slice(0, column - 1) + text + own.slice(endColumn - 1),
        line,
      )
    return [text, all.length]
  }

  const [old, now] = ['boats', 'ships'].map((name) => `tasks/APP-2__b/RF__APP-2__${name}.md`)
  const page = sections('Hulls', 'Sails')
  test.each([
    'See RF__APP-2__boats.md here.',
    'Edit `RF__APP-2__boats.md`.',
    `See \`${old}\`.`,
    `See ${old} §2.`,
  ])('a file that moved: %s', async (line) => {
    expect(await fixed(line, { [old]: null, [now]: page }, { [old]: page })).toEqual([
      line.replace('boats', 'ships'),
      1,
    ])
  })

  test('a path into a folder that moved', async () => {
    const edits = { [old]: null, [old.replace('__b/', '__c/')]: page }
    expect(await fixed(`\`${old}\``, edits, { [old]: page })).toEqual([
      `\`${old.replace('__b/', '__c/')}\``,
      1,
    ])
  })

  test('a heading that lost its number is only advice', async () => {
    const edits = { [RF]: start[RF].replace(/## \d\. /g, '## ') }
    expect(await fixed('See (RF §2).', edits)).toEqual(['See (RF §2).', 1])
  })

  test.each([
    '`KNOWLEDGE.md`',
    '[KNOWLEDGE.md](../../KNOWLEDGE.md)',
    '**KNOWLEDGE.md**',
    'KNOWLEDGE.md',
  ])('only the number changes after %s', async (name) => {
    const knowledge = (number) => ({ 'KNOWLEDGE.md': `# K\n\n## ${number}. Tides\n\nHourly.\n` })
    expect(await fixed(`See ${name} §1.1 now.`, knowledge('1.9'), knowledge('1.1'))).toEqual([
      `See ${name} §1.9 now.`,
      1,
    ])
  })
})

test.each(['Rule', 'Правило'])('two items labelled %s swap their numbers', async (word) => {
  const rules = (one, other) => ({
    [RF]: `${start[RF]}By ${word} 4.\n\n**${word} ${one} (boats pay at the gate):**\n\n**${word} ${other} (ships pay at the gate):**\n`,
  })
  expect(await after(rules(5, 4), rules(4, 5))).toEqual([
    `RF.md:15 changed-target ${word} 4 → ${word} 5`,
  ])
})

test('a link to a folder that moved names the folder', async () => {
  const [old, now] = ['b', 'c'].map((name) => `tasks/APP-2__${name}/RF.md`)
  const more = { [old]: start[RF], 'README.md': '[It](tasks/APP-2__b/)\n' }
  const [message] = await messagesAfter({ [old]: null, [now]: start[RF] }, more)
  expect(message.reason).toMatch(/^`tasks\/APP-2__b\/` has lost its target/)
})

// A seeded TFW project of any size, with tables and citations about as dense as in a real one.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const syllables =
  'ba ce di fo gu ha je ki lo mu na pe qui ro su ta ve wi xo zy an er in or un st tr pl'.split(' ')
const russian = 'ба ве ги до жу за ки ло му на пе ри со ту фа хи'.split(' ')
const topics = ['process', 'domain', 'constraint', 'convention']

/** Write about `pageCount` pages of about 7 KB to `root`. */
export function generate(root, pageCount) {
  let state = 1
  const random = () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
  const upTo = (count) => 1 + Math.floor(random() * count)
  const pick = (list) => list[upTo(list.length) - 1]
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1))
  const taskCount = Math.max(1, Math.round(pageCount / 12))
  const sharedRows = Math.ceil(taskCount * 1.4)
  const vocabulary = times(2000 + pageCount * 12, (at) =>
    times(1 + upTo(3), () => pick(at % 9 ? syllables : russian)).join(''),
  )

  // Word frequencies fall off as in real prose.
  const word = () => vocabulary[Math.floor(vocabulary.length ** random()) - 1]
  const words = (count) => times(count, word).join(' ')
  const citations = [
    () => `D${upTo(8)}`,
    () => `D${upTo(sharedRows)}`,
    () => `TD-${upTo(sharedRows)}`,
    () => `APP-${upTo(taskCount)}`,
    () => `RF APP-${upTo(taskCount)}/A §${upTo(6)}`,
    () => `APP-${upTo(taskCount)} RES D${upTo(8)}`,
    () => `${pick(['HL', 'RES', 'TS'])} §${upTo(6)}`,
    () => `${pick(topics)}.md F${upTo(20)}`,
    ...times(
      5,
      () => () =>
        pick(['`.tfw/conventions.md`', 'KNOWLEDGE.md', '`glossary.md`', '`TECH_DEBT.md`']),
    ),
  ]
  const sentence = () =>
    `${random() < 0.3 ? `**${word()}** ` : ''}${words(upTo(12))} ${random() < 0.6 ? pick(citations)() : word()} ${words(upTo(8))}.`
  const table = (family, count) =>
    `| # | What | Why | When |\n|-|-|-|-|\n${times(count, (at) => `| ${family}${at} | ${words(6)} | ${sentence()} | 2026-03-${10 + upTo(18)} |`).join('\n')}`
  const blocks = [
    () => times(4, sentence).join(' '),
    () => times(4, () => `- ${sentence()}`).join('\n'),
    () => table('', 4),
  ]
  const code = () =>
    `\`\`\`${pick(['markdown', 'yaml', 'bash'])}\n${times(8, () => `- ${word()}: ${words(4)}`).join('\n')}\n\`\`\``
  const page = (title, family, rows = 8) =>
    `${[`# ${title}`, ...times(8, (at) => `## ${at}. ${words(3)}\n\n${pick(blocks)()}`), code(), '## 9. Rows', table(family, rows)].join('\n\n')}\n`

  function write(path, text) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }

  write(
    'README.md',
    `# Generated\n\n| ID | Task | Status |\n|-|-|-|\n${times(taskCount, (at) => `| APP-${at} | ${words(5)} | DONE |\n`).join('')}`,
  )
  write('KNOWLEDGE.md', page('Knowledge', 'D', sharedRows))
  write('TECH_DEBT.md', page('Debt', 'TD-', sharedRows))
  for (const topic of topics) write(`knowledge/${topic}.md`, page(topic, 'F', 20))
  for (const name of ['README', 'quickstart', 'conventions', 'glossary', 'CHANGELOG'])
    write(`.tfw/${name}.md`, page(name, 'X'))
  const families = { HL: 'P', RES: 'D', 'research/gather': 'G', 'research/extract': 'E' }
  for (const phase of ['a', 'b'])
    Object.assign(families, {
      [`phase-${phase}/TS`]: 'AC-',
      [`phase-${phase}/ONB`]: 'Q',
      [`phase-${phase}/RF`]: 'R',
      [`phase-${phase}/REVIEW`]: 'V',
    })
  for (let task = 1; task <= taskCount; task++) {
    const folder = `tasks/APP-${task}__${pick(syllables)}_${pick(syllables)}`
    for (const [name, family] of Object.entries(families))
      write(`${folder}/${name}.md`, page(`${name} — APP-${task}: ${words(4)}`, family))
  }
}

// A project with a finding of each wording that release 1 could store in a baseline.
const table = (...ids) => `| # | What |\n|-|-|\n${ids.map((id) => `| ${id} | x |\n`).join('')}`

export const faults = {
  'tfwc.yaml':
    'manifest: [{source: nowhere.md, output: a.md}, {source: b.md, output: knowledge/process.md}]',
  '.tfw/project_config.yaml': 'tfw: {task_prefix: APP}',
  '.tfw/README.md': '',
  '.tfw/quickstart.md': '',
  '.tfw/conventions.md': '',
  '.tfw/glossary.md': '',
  'b.md': '',
  'README.md': [
    '| ID | Task | Status |\n|-|-|-|\n| APP-3 | Later | TODO |',
    'TD-9. TD-1. APP-7. RF APP-3. ONB APP-1. RF APP-1. APP-1/F.',
    'HL APP-1 §7. HL APP-1 §Lost Words. HL APP-1 D4. RF APP-1/A obs. #2. APP-1 §8.',
    '[a](gone.md) ![b](gone.png) [c](../out.md) [d](knowledge.md) [e](javascript:x)',
    '[f](KNOWLEDGE.md#knowlege) [g](#self) [h](knowledge/#top)',
    '--8<-- "none.md"',
    '--8<-- "KNOWLEDGE.md:part"',
    '--8<-- "part.txt"',
  ].join('\n\n'),
  'part.txt': '[i](lost.md)',
  'KNOWLEDGE.md': '# Knowledge',
  'TECH_DEBT.md': table('TD-1', 'TD-1'),
  'RELEASE.md': '---\ntitle: a: b\n---\n',
  'knowledge/process.md': '',
  'knowledge/nul.md': 'a\0',
  'knowledge/.nav.yml': 'nav: [proces.md, {a: b, c: d}]',
  'knowledge/.pages': 'title: Twice',
  'tasks/APP-1__a/HL.md': '## 1. Goal',
  'tasks/APP-1__a/RF__PhaseA.md': '',
  'tasks/APP-1__a/RF__PhaseB.md': '',
  'tasks/APP-1__a/.nav.yml': 'titel: x\nhide: maybe\nsort: {by: size}\nnav: {a: b}',
  'tasks/APP-2__b/HL.md': '',
  'tasks/APP-2__b/.pages': 'nav: ["...", "...", "... | regex=("]',
  'tasks/.nav.yml': 'a: [',
  '.nav.yml': 'title: Top',
}

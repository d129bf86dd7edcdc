import remarkTfwManifest, { manifestOf } from 'tfw-manifest'
import { createProject } from 'tfw-project'
import { describe, expect, test } from 'vitest'
import { remark, tfw } from '#testing'

const outputs = (files, options) =>
  Object.fromEntries(manifestOf(createProject(files, options)).pages)
const findings = (files) =>
  manifestOf(createProject(files)).findings.map(({ file, ruleId }) => `${file} ${ruleId}`)

test("the contract's rows", () => {
  const files = [
    'RELEASE.md',
    '.tfw/compilable_contract.md',
    '.tfw/workflows/a/b.md',
    '.tfw/templates/RF.md',
    'workspace/2026/X_20260101_A/HL.MD',
    'tasks/APP-1/RF.markdown',
    'src/notes.md',
  ]
  expect(outputs(tfw(Object.fromEntries(files.map((path) => [path, '']))))).toEqual({
    'README.md': 'index.md',
    '.tfw/README.md': 'concepts/philosophy.md',
    '.tfw/quickstart.md': 'getting-started.md',
    '.tfw/conventions.md': 'reference/conventions.md',
    '.tfw/glossary.md': 'reference/glossary.md',
    '.tfw/CHANGELOG.md': 'reference/changelog.md',
    '.tfw/compilable_contract.md': 'reference/compilable-contract.md',
    '.tfw/workflows/a/b.md': 'reference/workflows/a/b.md',
    '.tfw/templates/RF.md': 'reference/templates/RF.md',
    'KNOWLEDGE.md': 'knowledge-index.md',
    'knowledge/process.md': 'knowledge/process.md',
    'TECH_DEBT.md': 'reference/tech-debt.md',
    'RELEASE.md': 'reference/release.md',
    'tasks/APP-1/RF.markdown': 'tasks/APP-1/RF.md',
    'workspace/2026/X_20260101_A/HL.MD': 'tasks/2026/X_20260101_A/HL.md',
  })
})

test('docs/index.md is the home page, and README is still published', () => {
  expect(outputs(tfw({ 'docs/index.md': '' }))).toMatchObject({
    'docs/index.md': 'index.md',
    'README.md': 'reference/project-readme.md',
  })
})

test('what is missing is an error, a warning or nothing', () => {
  const { '.tfw/glossary.md': _, 'TECH_DEBT.md': __, ...files } = tfw()
  expect(findings(files)).toEqual([
    '.tfw/glossary.md missing-source',
    'TECH_DEBT.md missing-optional-source',
  ])
  expect(findings({ ...files, '.tfw/VERSION': '2.1.0' })).toEqual([
    '.tfw/glossary.md missing-source',
  ])
})

test('no two sources share an output, and Windows accepts every name', () => {
  const names = [
    'x/README.md',
    'x/index.md',
    'A.md',
    'a.md',
    'con.md',
    'what?.md',
    'c#/100%.md',
    'dot..md',
  ]
  expect(outputs(Object.fromEntries(names.map((path) => [path, ''])), { plain: true })).toEqual({
    'x/index.md': 'x/index.md',
    'x/README.md': 'x/README-2.md',
    'A.md': 'A.md',
    'a.md': 'a-2.md',
    'con.md': 'con_.md',
    'what?.md': 'what-.md',
    'c#/100%.md': 'c-/100-.md',
    'dot..md': 'dot.md',
  })
})

test('rows are added, replaced and excluded; drafts are left out', () => {
  const pages = outputs(
    tfw({
      'tfwc.yaml': `manifest:
  - {source: packages/*/README.md, output: packages/*.md}
  - {source: guides, output: how}
  - {source: "notes/**/*.md", output: misc/}
  - {source: TERMS.md, output: reference/glossary.md}
exclude: [.tfw/CHANGELOG.md]`,
      'packages/core/README.md': '',
      'guides/a/b.md': '',
      'notes/c/d.md': '',
      'TERMS.md': '',
      'knowledge/soon.md': '---\ndraft: true\n---\n',
      'knowledge/wip/.meta.yml': 'draft: true\ntags: [a]',
      'knowledge/wip/no.md': '',
      'knowledge/wip/yes.md': '---\ndraft: false\n---\n',
    }),
  )
  expect(pages).toMatchObject({
    'packages/core/README.md': 'packages/core.md',
    'guides/a/b.md': 'how/a/b.md',
    'notes/c/d.md': 'misc/c/d.md',
    'TERMS.md': 'reference/glossary.md',
  })
  expect(Object.keys(pages).filter((source) => /wip|soon|glossary|CHANGELOG/.test(source))).toEqual(
    ['knowledge/wip/yes.md'],
  )
})

describe('links', () => {
  const files = tfw({
    'art/logo.png': 'png',
    'src/main.py': '',
    '.env': 'secret',
    [`knowledge/${'Новый план'.normalize('NFD')}.md`]: '',
    'knowledge/plan.md': '## Goals',
    'knowledge/c#.md': '',
    'knowledge/draft.md': '---\ndraft: true\n---\n',
    'tasks/APP-3__x/README.md': '## Scope',
    'tasks/APP-4__y/HL.md': '',
    'tasks/APP-4__y/report.html': '<script></script>',
  })
  function run(value, more = {}) {
    const project = createProject({ ...files, ...more })
    const file = remark()
      .use(remarkTfwManifest, { project })
      .processSync({ cwd: project.root, path: 'TECH_DEBT.md', value })
    return {
      file,
      text: String(file).trim(),
      rules: file.messages.filter(({ fatal }) => fatal === false).map(({ ruleId }) => ruleId),
    }
  }
  const cyrillic = `../knowledge/${encodeURIComponent('Новый план')}.md`

  test.each([
    ['[a](KNOWLEDGE.md)', '[a](../knowledge-index.md)'],
    [
      '[a](<knowledge/Новый план.md>) [b](knowledge/Новый%20план.md)',
      `[a](${cyrillic}) [b](${cyrillic})`,
    ],
    ['[s]\n\n[s]: knowledge/plan.md#goals "Spec"', '[s]\n\n[s]: ../knowledge/plan.md#goals "Spec"'],
    ['```\n[s]: knowledge/plan.md\n```', '```\n[s]: knowledge/plan.md\n```'],
    [
      '[x](tasks/APP-3__x/#scope) [y](/knowledge/plan.md)',
      '[x](../tasks/APP-3__x/README.md#scope) [y](../knowledge/plan.md)',
    ],
    ['[x](tasks/APP-4__y)', '[x](../tasks/APP-4__y/index.md)'],
    [
      '[x](knowledge/c%23.md) [y](knowledge/c#.md)',
      '[x](../knowledge/c-.md) [y](../knowledge/c-.md)',
    ],
    ['[x](file:///d:/work/app/knowledge/plan.md)', '[x](../knowledge/plan.md)'],
    ['[x](tasks/APP-4__y/report.html)', '[x](../tasks/APP-4__y/report.html.txt)'],
    ['[x](https://example.org/a.md)', '[x](https://example.org/a.md)'],
    ['[code](src/main.py), [env](.env), [draft](knowledge/draft.md)', 'code, env, draft'],
    [
      'Use tasks/{ID}/<name>.md or <title> when n <5.<br>',
      'Use tasks/{ID}/\\<name>.md or \\<title> when n <5.<br>',
    ],
  ])('%j follows with no warning', (input, text) => {
    expect(run(input)).toMatchObject({ text, rules: [] })
  })

  test.each([
    ['[p](knowledge/Plan.md)', '[p](../knowledge/plan.md)', 'mended-link', '`knowledge/plan.md`'],
    [
      '[p](../knowledge/plan.md)',
      '[p](../knowledge/plan.md)',
      'mended-link',
      '`knowledge/plan.md`',
    ],
    [
      '[p](knowledge/plan.md#goal)',
      '[p](../knowledge/plan.md)',
      'broken-anchor',
      'Did you mean `#goals`?',
    ],
    ['[*p*](gone.md)', '*p*', 'broken-link', 'does not exist'],
    ['![alt](gone.png)', 'alt', 'broken-link', 'does not exist'],
    ['[p][r]\n\n[r]: gone.md', 'p', 'broken-link', 'does not exist'],
    ['a <img src="gone.png" alt="b">', 'a b', 'broken-link', 'does not exist'],
    ['[p](../../etc/passwd)', 'p', 'broken-link', 'outside'],
    ['[p](file:///c:/other/x.md)', 'p', 'broken-link', 'outside'],
    ['[p](JavaScript:alert(1))', 'p', 'unsafe-link', 'run code'],
    ['<a href="java&#9;script:x">p</a>', '<a>p</a>', 'unsafe-link', 'run code'],
  ])('%j is a warning', (input, text, rule, words) => {
    const result = run(input)
    expect(result).toMatchObject({ text, rules: [rule] })
    expect(result.file.messages[0].reason).toContain(words)
  })

  test('raw HTML follows, and its files are listed to be copied', () => {
    const { text, file } = run('<img src="art/logo.png" srcset=\'art/logo.png 2x\' width="80">')
    expect(text).toBe('<img src="../art/logo.png" srcset="../art/logo.png 2x" width="80">')
    expect(file.data.tfwAttachments).toContainEqual({
      source: 'art/logo.png',
      output: 'art/logo.png',
    })
  })

  test('an unpublished file is linked on the host, but never a dotfile or a draft', () => {
    const { text } = run('[a](src/main.py#L3) [b](.env) [c](knowledge/draft.md)', {
      'tfwc.yaml': 'site: {repository: "https://example.org/app"}',
    })
    expect(text).toBe('[a](https://example.org/app/blob/main/src/main.py#L3) b c')
  })
})

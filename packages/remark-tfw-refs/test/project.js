import remarkTfwRefs from 'remark-tfw-refs'
import { createProject } from 'tfw-project'
import { remark, table, tfw } from '#testing'

/** Short names for the pages that tests cite and stand on. */
export const pages = {
  readme: 'README.md',
  knowledge: 'KNOWLEDGE.md',
  process: 'knowledge/process.md',
  domain: 'knowledge/domain.md',
  record: 'knowledge/records/KR-APP-0001__cache.md',
  debt: 'TECH_DEBT.md',
  snapshot: 'tasks/DEBT-SNAPSHOT.md',
  conventions: '.tfw/conventions.md',
  hl: 'tasks/APP-18__one/HL-APP-18__one.md',
  res: 'tasks/APP-18__one/RES__APP-18__one.md',
  res2: 'tasks/APP-18__one/research2/RES__iter2__one.md',
  gather: 'tasks/APP-18__one/research2/gather.md',
  extract: 'tasks/APP-18__one/research2/extract.md',
  ts: 'tasks/APP-18__one/TS__APP-18__one.md',
  rf: 'tasks/APP-18__one/RF__APP-18__one.md',
  review: 'tasks/APP-18__one/REVIEW__APP-18__one.md',
  hl4: 'tasks/APP-04_two/HL.md',
  rfA: 'tasks/APP-04_two/RF_APP-4.A__first.md',
  tsB: 'tasks/APP-04_two/phase-b/TS.md',
  tsB2: 'tasks/APP-04_two/phase-b/TS__rev2.md',
  rfB: 'tasks/APP-04_two/phase-b/RF.md',
  judgeB: 'tasks/APP-04_two/phase-b/review/judge.md',
  auth: 'workspace/2026/APP_20260914-190500_AUTH/HL.md',
  authRf: 'workspace/2026/APP_20260914-190500_AUTH/RF__APP_20260914-190500_AUTH.md',
  dated: 'workspace/2026/20260826-143000__import/HL.md',
  russian: 'tasks/ЗАД-2__вход/RF__ЗАД-2.md',
}

const contents = {
  readme:
    '## Task Board\n\n| ID | Task | Status |\n|-|-|-|\n| APP-18 | One | DONE |\n| ~~APP-30~~ | Later | TODO |\n',
  knowledge: `## 0. Principles\n\n${table('P7')}## 1. Decisions\n\n${table('D1', 'D5', '**D24**', '~~D25~~', '`D26`')}`,
  process: table('F4', 'F5', 'F11'),
  domain: table('F5', 'F6'),
  debt: table('TD-59', 'TD-7', 'TD-7', 'TD-69', 'TD-74', 'DEBT-001'),
  snapshot: table('TD-59', 'TD-3'),
  conventions: '## 12) Naming\n',
  hl: `## 3. Target\n### 3.1 Picture\n## 7. Principles\n\n1. First\n2. Second\n\n## 11. Insights\n\n${table('S3', 'S9', 'S11', 'P8')}`,
  res: `## 2. Decisions\n\n${table('D1', 'D2', 'D6')}## Fact Candidates\n\n${table('F3')}`,
  res2: table('D7', 'D9'),
  gather: '### G1: A finding\n\n| D6: Storage | Cost |\n|-|-|\n| disk | low |\n',
  ts: '## 4. Steps\n### Step 1: Plan\n### Step 7: Ship it\n## 5. Criteria\n\n- **AC-1:** works\n- [ ] AC-2: is quick\n',
  rf: `## 2. Key Decisions\n## 5. Observations\n\n${table(1, 2)}## 6. Fact Candidates\n\n${table(1, 2, 3)}${table('AC-1', 'TD-2')}`,
  review: table('TD-2'),
  hl4: '## 3. Plan\n### Phase C: Later\n',
  rfA: '## 2. Done\n',
  tsB: '## 5. Old\n',
  tsB2: '## 5. New\n',
  rfB: `## 2. Done\n## 5. Observations\n\n${table(8)}`,
  russian: `## 3. Ключевые решения\n## 4. Наблюдения\n\n${table(1)}## 5. Кандидаты в факты\n\n${table(2)}`,
}

const byPath = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [pages[name] ?? name, text]))
const blank = Object.fromEntries(Object.values(pages).map((path) => [path, '']))

export const files = tfw({ ...blank, ...byPath(contents) })
const project = createProject(files)

/** Run the plugin alone on `value`, as the page of that short name. */
export function run(value, on = 'process', options = {}) {
  const file = { cwd: project.root, path: pages[on] ?? on, value }
  return remark()
    .use(remarkTfwRefs, { project, ...options })
    .processSync(file)
}

/** Each citation as `text → page#anchor`. */
export function cite(...args) {
  const nameOf = (source) => Object.keys(pages).find((name) => pages[name] === source) ?? source
  const found = run(...args).data.tfwCitations
  return found
    .map(
      ({ text, target, url }) =>
        `${text} → ${target ? nameOf(target.source) + (target.anchor ? `#${target.anchor}` : '') : (url ?? '?')}`,
    )
    .join(' | ')
}

/** The project's files, where some pages, by short name or path, are new or rewritten. */
export const filesWith = (changes) => ({ ...files, ...byPath(changes) })

export function citeWith(changes, value, on) {
  return cite(value, on, { project: createProject(filesWith(changes)) })
}

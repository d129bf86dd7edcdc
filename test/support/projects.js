import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

export const repository = fileURLToPath(new URL('../..', import.meta.url))
export const example = join(repository, 'examples', 'project')

/** Test data that is not ours to ship: a real project, and expected results for it. */
const shared = process.env.TFWC_TEST_DATA ?? join(repository, '..', 'shared')
export const corpus = join(shared, 'corpus', 'trace-first-starter')
export const hasShared = existsSync(corpus)
export const sharedNote = hasShared ? '' : ' (skipped: TFWC_TEST_DATA names no test data)'
/** With no data, one case stands for the file, so that its test is counted as skipped. */
export const readCases = (name) =>
  hasShared ? JSON.parse(readFileSync(join(shared, 'cases', name), 'utf8')) : [{ name }]

/** The least that the contract asks for, under `files`. */
export function tfw(files = {}) {
  return {
    'README.md': '# Demo\n',
    '.tfw/project_config.yaml': 'tfw:\n  task_prefix: APP\n',
    '.tfw/README.md': '# Philosophy\n',
    '.tfw/quickstart.md': '# Start\n',
    '.tfw/conventions.md': '# Conventions\n',
    '.tfw/glossary.md': '# Glossary\n',
    '.tfw/CHANGELOG.md': '# Changelog\n',
    'KNOWLEDGE.md': `# Knowledge\n\n${table('D24', 'D25')}`,
    'knowledge/process.md': '# Process\n',
    'TECH_DEBT.md': '# Debt\n',
    ...files,
  }
}

/** A table that defines these ids. */
export function table(...ids) {
  return `| # | What |\n|-|-|\n${ids.map((id) => `| ${id} | about ${String(id).toLowerCase()} |\n`).join('')}\n`
}

const made = []
afterAll(() => {
  for (const folder of made.splice(0))
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
})

/** A new folder with these files, which goes when the test file ends. */
export function onDisk(files = {}) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'tfwc-')))
  made.push(folder)
  write(folder, files)
  return folder
}

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** Every file below a folder, as text by path. */
export function readTree(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const paths = files.map((entry) => relative(folder, join(entry.parentPath, entry.name))).sort()
  return Object.fromEntries(
    paths.map((path) => [path.split(sep).join('/'), readFileSync(join(folder, path), 'utf8')]),
  )
}

/** What a build would write, without writing it. */
export async function contentsOf(files) {
  const contents = {}
  for await (const [path, make] of files) contents[path] = Buffer.from(await make()).toString()
  return contents
}

/** Messages in a form that is short to state. */
export function brief(messages) {
  return messages
    .filter(({ fatal }) => fatal !== undefined)
    .map(({ file, line, ruleId }) => `${file}${line ? `:${line}` : ''} ${ruleId}`)
}

/** The same draws on every run, unless FUZZ_SEED and FUZZ_RUNS ask for a long one. */
export function seeded(runs) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? runs),
  }
}

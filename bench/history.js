// node bench/history.js <a project in a git clone> [runs]: a build with history beside one without.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { median, timeProcess } from './measure.js'

const [project = '.', runs = '5'] = process.argv.slice(2)
const bin = fileURLToPath(new URL('../dist/cli/tfwc.js', import.meta.url))
const work = mkdtempSync(join(tmpdir(), 'tfwc-bench-'))
const git = (root, args, input) =>
  execFileSync('git', ['-C', root, ...args], { input, encoding: 'utf8' })
const countIn = (root) => Number(git(root, ['rev-list', '--count', 'HEAD']))

/** More commits, which edit pages as often as the real ones did, and end in the same text. */
function lengthen(root, count) {
  const pages = new Set(git(root, ['ls-files', '-z', '*.md']).split('\0'))
  const edits = git(root, ['log', '--no-renames', '--name-only', '--format=%x01', '-z'])
    .split('\x01')
    .slice(1)
    .map((names) => names.split(/[\0\n]/).filter((name) => name && pages.has(name)))
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`
  const commit = (at, paths, ending) =>
    `commit refs/heads/longer\ncommitter bench <> ${2e9 + at} +0000\n${data('Edit')}${at === 0 ? 'from HEAD^0\n' : ''}${paths
      .map(
        (path) =>
          `M 100644 inline ${path}\n${data(readFileSync(join(root, path), 'utf8') + ending)}`,
      )
      .join('')}`
  const commits = Array.from({ length: count - 1 }, (_, at) =>
    commit(at, edits[at % edits.length], `\nEdit ${at}.\n`),
  )
  git(
    root,
    ['fast-import', '--quiet'],
    [...commits, commit(count, [...new Set(edits.flat())], '')].join(''),
  )
  git(root, ['symbolic-ref', 'HEAD', 'refs/heads/longer'])
}

try {
  const [own, longer] = [resolve(project), join(work, 'longer')]
  cpSync(own, longer, { recursive: true })
  lengthen(longer, countIn(own) * 9)
  const contenders = [[own], [own, '--history'], [longer, '--history']]
  const rounds = Array.from({ length: Number(runs) }, () =>
    contenders.map((args) => {
      rmSync(join(work, 'out'), { recursive: true, force: true })
      return timeProcess(process.execPath, [bin, 'build', ...args, '--out', join(work, 'out')])
    }),
  )
  const of = (at, key) => median(rounds.map((round) => round[at][key]))
  console.log('| Build | Seconds | Added | Peak MB |\n|-|-|-|-|')
  for (const [at, [root, flag]] of contenders.entries()) {
    const name = flag ? `With ${countIn(root)} commits` : 'With no history'
    const added = Math.round((of(at, 'seconds') / of(0, 'seconds') - 1) * 100)
    console.log(
      `| ${name} | ${of(at, 'seconds').toFixed(2)} | ${flag ? `${added}%` : ''} | ${of(at, 'megabytes').toFixed(0)} |`,
    )
  }
} finally {
  rmSync(work, { recursive: true, force: true })
}

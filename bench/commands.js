// Whole processes, in turns, so that a slow minute of the machine falls on all alike.
import { execFileSync } from 'node:child_process'
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildCommit } from './against.js'
import { isInstalled, median, megabytesIn, timeProcess } from './measure.js'

/** Each round edits another page and another row. `share` says how far down their lists. */
function editsOf(root, pages) {
  const pick = (list, share) => list[Math.floor(list.length * share)]
  const page = (share) => join(root, pick(pages, share).source)
  const change = (path, edit) => writeFileSync(path, edit(readFileSync(path, 'utf8')))
  const knowledge = join(root, 'KNOWLEDGE.md')
  const rowIn = (text, share) => pick([...text.matchAll(/^\| D\d+ .*\n/gm)], share)[0]
  let count = 0
  return {
    page,
    prose: (share) => appendFileSync(page(share), `\nOne more sentence, number ${++count}.\n`),
    newPage(share) {
      const path = join(dirname(page(share)), `notes-${++count}.md`)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, '# Notes\n\nIt follows D1.\n')
    },
    rename: (share) =>
      change(knowledge, (text) => {
        const row = rowIn(text, share)
        return text.replace(row, () => row.replace(/D\d+/, `D${9000 + ++count}`))
      }),
    newRow: () =>
      change(knowledge, (text) =>
        text.replace(rowIn(text, 0), (row) => row.replace(/D\d+/, `D${9000 + ++count}`) + row),
      ),
  }
}

function commit(cwd) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=', ...args], {
      cwd,
      stdio: 'ignore',
    })
  git('init')
  git('add', '-A')
  git('commit', '--allow-empty', '-m', 'Before the round')
}

export function timeCommands({ bin, at, pages, values, row, head }) {
  const [runs, scale] = [Number(values.runs), Number(values.scale)]
  const oldBin = values.against && buildCommit(values.against, at('against'))
  const [project, large] = [at('project'), at('large')]
  const edit = editsOf(project, pages)
  const command = (path, args) => timeProcess(process.execPath, [path, ...args, '--allow-missing'])
  const tfwc = (...args) => command(bin, args)
  const fresh = (name) => {
    rmSync(at(name), { recursive: true, force: true })
    return at(name)
  }
  const peer = (program, name, args, cwd) =>
    !values['no-peers'] &&
    isInstalled(program) && {
      name,
      out: 'out-peer',
      run: () => timeProcess(program, [...args, fresh('out-peer')], at(cwd)),
    }
  const check = (name, before, ...args) => ({
    name,
    like: 'check',
    run(share) {
      before?.(share)
      return tfwc('check', project, ...args)
    },
  })
  const build = (name, before, ...flags) => ({
    name,
    like: 'build',
    out: 'out-project',
    run(share) {
      before(share)
      return tfwc('build', project, '--out', at('out-project'), ...flags)
    },
  })
  const clear =
    (...names) =>
    () =>
      names.forEach(fresh)
  const again = (name, ...args) => ({
    name: `\`${name}\`, a second time`,
    like: 'check',
    run: () => tfwc(...args) && tfwc(...args),
  })
  const atScale = (name, ...flags) => ({
    name: `\`${[name, ...flags].join(' ')}\`, ${scale}× the pages`,
    run() {
      fresh('cache')
      return tfwc(name, large, ...flags, ...(name === 'build' ? ['--out', fresh('out-large')] : []))
    },
  })
  const contenders = [
    peer('mkdocs', 'MkDocs Material', ['build', '-q', '-d'], 'markdown'),
    peer('hugo', 'Hugo, bare', ['--quiet', '-d'], 'hugo'),
    oldBin && {
      name: `\`check\` at ${values.against}`,
      is: 'check',
      run: () => command(oldBin, ['check', project]),
    },
    check('`check --no-cache`', undefined, '--no-cache'),
    check('`check` of a usual page, `--no-cache`', undefined, edit.page(0.5), '--no-cache'),
    check('The first `check`', () => {
      fresh('cache')
      commit(project)
    }),
    check('`check` after an edit of prose', edit.prose),
    again(`show ${values.show}`, 'show', values.show, project),
    again('diff', 'diff', project),
    again('check --changed', 'check', project, '--changed'),
    check('`check` after a new page', edit.newPage),
    check('`check` after a renamed row of KNOWLEDGE.md', edit.rename),
    check('`check` after a new first row there', edit.newRow),
    oldBin && {
      name: `\`build\` at ${values.against}`,
      is: 'build',
      out: 'out-old',
      run: () => command(oldBin, ['build', project, '--out', fresh('out-old')]),
    },
    build('`build --no-cache`', clear('out-project'), '--no-cache'),
    build('The first `build`', clear('cache', 'out-project')),
    build('`build` after an edit of prose', edit.prose),
    ...(scale > 1
      ? [
          atScale('check', '--no-cache'),
          atScale('check'),
          atScale('build', '--no-cache'),
          atScale('build'),
        ]
      : []),
  ].filter(Boolean)

  const results = contenders.map(() => [])
  for (let round = 0; round < runs; round++) {
    for (const [index, { run, out, name }] of contenders.entries()) {
      // These take minutes, and are there for their memory, which hardly varies.
      if (round > 0 && name.includes('×')) continue
      const result = run((round + 0.5) / runs)
      results[index].push({ ...result, output: out && megabytesIn(at(out)) })
    }
  }
  head(
    'Process',
    'Seconds',
    `Of ${values.against ?? 'another commit'}'s time`,
    'Peak MB',
    'Output MB',
  )
  for (const [index, { name, like, out }] of contenders.entries()) {
    const middle = (read) => median(results[index].map(read))
    const old = like && results[contenders.findIndex(({ is }) => is === like)]
    row(
      name,
      middle(({ seconds }) => seconds).toFixed(2),
      old ? middle(({ seconds }, round) => seconds / old[round].seconds).toFixed(2) : '',
      middle(({ megabytes }) => megabytes).toFixed(0),
      out ? middle(({ output }) => output).toFixed(0) : '',
    )
  }
}

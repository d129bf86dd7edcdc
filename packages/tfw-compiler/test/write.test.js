import * as fs from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { createCompiler } from 'tfw-compiler'
import { recoverWrites, writeEdits } from 'tfw-compiler/authoring'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bin, onDisk, readTree, run, tfw, tfwc, write } from '#testing'

/** `onStep` is called before each change of the disk, and may throw. */
const disk = vi.hoisted(() => ({ onStep: undefined }))
vi.mock('node:fs', async (original) => {
  const real = await original()
  const stepped = (name, action = real[name]) => [
    name,
    (...args) => {
      const { onStep } = disk
      disk.onStep = undefined
      try {
        onStep?.(name)
      } finally {
        disk.onStep = onStep
      }
      return action(...args)
    },
  ]
  const names = ['mkdirSync', 'renameSync', 'rmSync', 'writeFileSync', 'ftruncateSync']
  // A write may take only some of its bytes, so a kill can fall within a file.
  const inPieces = (file, bytes, from, length, at) =>
    real.writeSync(file, bytes, from, Math.min(length, 30), at)
  const steps = [...names.map((name) => stepped(name)), stepped('writeSync', inPieces)]
  return { ...real, ...Object.fromEntries(steps), fsyncSync: () => undefined }
})
afterEach(() => {
  disk.onStep = undefined
})

const failure = (code) => Object.assign(new Error(code), { code })
const texts = (one, other) => ({
  'a.md': `Первое: ${one}.\r\n\r\nAnd ${one} again, at length.\n`,
  'b.md': `We also chose ${other}, which ends this longer line.\n`,
})
const before = texts('D2', 'D777')
const after = texts('D20', 'D7')

async function project() {
  const root = onDisk(before)
  const compiler = await createCompiler(root, { plain: true })
  const files = ['a.md', 'b.md'].map((source) => {
    const page = compiler.page(source)
    const edits = page.text.split('\n').flatMap((text, at) =>
      Array.from(text.matchAll(/D\d+/g), ({ 0: id, index }) => ({
        line: at + 1,
        column: index + 1,
        endColumn: index + 1 + id.length,
        text: id === 'D2' ? 'D20' : 'D7',
      })),
    )
    return { page, edits }
  })
  return { root, compiler, files }
}

/** Nothing reaches the disk from the step at which `isTime` holds. Returns whether that came. */
function killed(isTime, work) {
  let [steps, isDead] = [0, false]
  disk.onStep = () => {
    isDead ||= isTime(steps++)
    if (isDead) throw failure('EIO')
  }
  work()
  disk.onStep = undefined
  return isDead
}

const has = (root, path) => fs.readFileSync(join(root, path), 'utf8') === after[path]
const journalIn = (root) => fs.readdirSync(root).find((name) => name.startsWith('.tfwc-write'))

async function halfWritten() {
  const made = await project()
  killed(
    () => has(made.root, 'a.md'),
    () => writeEdits(made.files, 'fix'),
  )
  return made
}

test('after a kill at any step, and another at any step of recovery, it is all or none', async () => {
  const kinds = new Set()
  for (let first = 0, isKilled = true; isKilled; first++) {
    for (let second = 0, isKilledAgain = true; isKilledAgain; second++) {
      const { root, compiler, files } = await project()
      isKilled = killed(
        (step) => step === first,
        () => writeEdits(files),
      )
      isKilledAgain = killed(
        (step) => step === second,
        () => recoverWrites(compiler),
      )
      const [{ kind } = {}] = recoverWrites(compiler)
      kinds.add(kind)
      const allowed = { undone: [before], finished: [after] }[kind] ?? [before, after]
      expect(allowed, `${first} ${second}`).toContainEqual(readTree(root))
      expect(journalIn(root)).toBeUndefined()
    }
  }
  expect(kinds).toEqual(new Set([undefined, 'undone', 'finished']))
})

test('an edit made after the kill is kept, though recovery is killed too', async () => {
  const edit = (text) => `# New\n\n${text.replaceAll('\r', '')}More.\n`
  for (let stop = 0, isKilled = true; isKilled; stop++) {
    const { root, compiler } = await halfWritten()
    write(root, {
      'a.md': edit(after['a.md']).replace('\n\nAnd', '\r\n\r\nAnd'),
      'b.md': edit(before['b.md']),
    })
    isKilled = killed(
      (step) => step === stop,
      () => recoverWrites(compiler),
    )
    recoverWrites(compiler)
    expect(readTree(root)).toEqual({
      'a.md': edit(before['a.md']).replace('\n\nAnd', '\r\n\r\nAnd'),
      'b.md': edit(before['b.md']),
    })
  }
})

test("what can't be told from the author's edit stays, and its line is named", async () => {
  const { root, compiler } = await halfWritten()
  write(root, { 'a.md': 'All new.\nBut D20 stays.\n' })
  expect(recoverWrites(compiler)).toMatchObject([
    { kind: 'failed', message: expect.stringContaining('a.md:2 may still have the change') },
  ])
  expect(readTree(root)).toEqual({ ...before, 'a.md': 'All new.\nBut D20 stays.\n' })
})

test('a full disk at any step leaves all as it was', async () => {
  for (let full = 0, hasFailed = true; hasFailed; full++) {
    const { root, files } = await project()
    let steps = 0
    disk.onStep = (name) => {
      if (name !== 'rmSync' && steps++ === full) throw failure('ENOSPC')
    }
    const fault = writeEdits(files)
    disk.onStep = undefined
    hasFailed = steps > full
    expect(fault ?? '').toMatch(hasFailed ? /disk is full.*No file was changed/ : /^$/)
    expect(readTree(root)).toEqual(hasFailed ? before : after)
  }
})

test.each([
  ['before the write', 'b.md', () => true],
  [
    'before its turn',
    'b.md',
    (root) => journalIn(root) && !fs.readFileSync(join(root, 'a.md'), 'utf8').includes('D2.'),
  ],
  ['after its turn', 'a.md', (root) => has(root, 'a.md')],
])('a file that is saved %s is kept, and the others go back', async (_, path, isTime) => {
  const { root, files } = await project()
  const saved = { [path]: `${before[path]}Saved.\n` }
  let isSaved = false
  disk.onStep = () => {
    if (isSaved || !isTime(root)) return
    write(root, saved)
    isSaved = true
  }
  expect(writeEdits(files)).toMatch(`\`${path}\`: it has changed since it was read`)
  expect(readTree(root)).toEqual({ ...before, ...saved })
})

test('hard links, owner and mode are kept, and a read-only file stops it all', async () => {
  const { root, files } = await project()
  const path = join(root, 'b.md')
  fs.linkSync(path, join(root, 'twin.txt'))
  if (process.getuid?.() === 0) fs.chownSync(path, 1234, 1234)
  fs.chmodSync(path, 0o444)
  expect(writeEdits(files)).toMatch(/`b.md`: it is read-only.*No file was changed/)
  expect(readTree(root)).toEqual({ ...before, 'twin.txt': before['b.md'] })
  fs.chmodSync(path, 0o640)
  const { ino, uid, gid, mode } = fs.statSync(path)
  expect(writeEdits(files)).toBeUndefined()
  expect(readTree(root)).toEqual({ ...after, 'twin.txt': after['b.md'] })
  expect(fs.statSync(path)).toMatchObject({ ino, uid, gid, mode })
})

test('a write that is under way is neither joined nor undone', async () => {
  const { root, compiler, files } = await halfWritten()
  const live = `.tfwc-write-${process.ppid}-${Date.now()}-${hostname().replace(/\W/g, '').slice(0, 40)}`
  fs.renameSync(join(root, journalIn(root)), join(root, live))
  const tree = readTree(root)
  expect(writeEdits(files.slice(1))).toMatch(/^Another tfwc/)
  expect(recoverWrites(compiler)).toMatchObject([{ kind: 'failed', message: /^Another tfwc/ }])
  expect(readTree(root)).toEqual(tree)
})

describe('a journal is not followed', () => {
  test('if it came with a copy of the project', async () => {
    const tree = readTree((await halfWritten()).root)
    const root = onDisk(tree)
    const [{ message }] = recoverWrites(await createCompiler(root, { plain: true }))
    expect(message).toContain('comes from another copy')
    expect(readTree(root)).toEqual(tree)
  })

  test('out of the project', async () => {
    const { root, compiler } = await halfWritten()
    const outside = onDisk(after)
    fs.rmSync(join(root, 'a.md'))
    fs.symlinkSync(join(outside, 'a.md'), join(root, 'a.md'))
    expect(recoverWrites(compiler)[0].message).toContain('`a.md` is not in the project')
    expect(readTree(outside)).toEqual(after)
  })
})

describe.skipIf(process.platform === 'win32')('the command', () => {
  const sources = (id) =>
    tfw({ 'KNOWLEDGE.md': `| # | What |\n|-|-|\n| ${id} | Power |\n`, 'README.md': `See ${id}.` })
  const args = (root) => ['rename', 'D24', 'D300', root, '--write']

  /** It sends itself the signal once the first source is written. */
  function signalled(root, signal) {
    const hook = `const fs = require('fs'), { writeSync } = fs
      fs.writeSync = (file, bytes, ...rest) => {
        const count = writeSync(file, bytes, ...rest)
        if (String(bytes).includes('| D300 |') && file > 2) process.kill(process.pid, '${signal}')
        return count
      }`
    const folder = onDisk({ 'hook.cjs': hook })
    return run(process.execPath, ['--require', join(folder, 'hook.cjs'), bin, ...args(root)])
  }

  test('finishes the write through Ctrl-C', async () => {
    const root = onDisk(sources('D24'))
    expect((await signalled(root, 'SIGINT')).stderr).toContain('Made 2 edits')
    expect(readTree(root)).toEqual(sources('D300'))
  })

  test('after a kill, others say so, git and the site see no journal, and the next run mends it', async () => {
    const root = onDisk(sources('D24'))
    await run('git', ['init', '-q'], { cwd: root })
    await signalled(root, 'SIGKILL')
    const out = join(onDisk(), 'site')
    const [built, status] = await Promise.all([
      tfwc(['build', root, '--all', '--out', out]),
      run('git', ['status', '--porcelain', '-uall'], { cwd: root }),
    ])
    expect(built.stderr).toContain('`tfwc rename D24 D300 --write` was cut short')
    expect(status.stdout).toContain('README.md')
    expect(status.stdout + Object.keys(readTree(out))).not.toContain('tfwc-write')
    fs.rmSync(join(root, '.git'), { recursive: true })
    expect(readTree(root)).toMatchObject({ ...sources('D300'), 'README.md': 'See D24.' })
    expect((await tfwc(args(root))).stderr).toMatch(/is now undone.*Made 2 edits/s)
    expect(readTree(root)).toEqual(sources('D300'))
  })
})

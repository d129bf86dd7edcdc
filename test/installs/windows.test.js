// The command as npm installs it for Windows, in a folder with a space and Cyrillic in its name.
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { example, onDisk, readTree, table, tfw, tfwc, write } from '#testing'
import { startEditor } from '../support/editor.js'
import { packStandalone, succeed } from './user.js'
import { hasWine, onC, startWine, stopWine, windowsNode, wineNote } from './wine.js'

const bin = 'C:\\tool\\node_modules\\tfwc\\dist\\cli\\tfwc.js'
const onWindows = (args, cwd) => windowsNode([bin, ...args], cwd)
const patiently = { timeout: 30_000 }

function project(name, files = {}) {
  write(onC(`Мои проекты/${name}`), files)
  return onC(`Мои проекты/${name}`)
}

function bytesOf(folder) {
  const paths = readdirSync(folder, { recursive: true })
  const files = paths.filter((path) => statSync(join(folder, path)).isFile())
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path), 'latin1')]))
}

describe.skipIf(!hasWine)(`on Windows${wineNote}`, () => {
  beforeAll(async () => {
    await startWine()
    write(onC('tool'), { 'package.json': '{}' })
    const flags = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--no-audit']
    await succeed('npm', ['install', ...flags, await packStandalone()], onC('tool'))
  })
  afterAll(stopWine)

  test.each(['', '-current'])('examples/project%s is built as on Linux', async (suffix) => {
    const [cwd, out] = [project(`example${suffix}`), onDisk()]
    cpSync(example + suffix, cwd, { recursive: true })
    expect((await tfwc(['build', '--strict', '--out', out], { cwd })).code).toBe(0)
    const { code, output } = await onWindows(['build', '--strict'], cwd)
    expect(code, output).toBe(0)
    expect(bytesOf(join(cwd, 'site'))).toEqual(bytesOf(out))
  })

  test('check reports a line of a file with CRLF', async () => {
    const cwd = project('check', tfw({ 'knowledge/ё.md': '# Ё\r\n\r\nD24 TD-9\r\n' }))
    const { code, output } = await onWindows(['check', '--strict', '--reporter', 'json'], cwd)
    expect([code, JSON.parse(/^\{.*^\}/ms.exec(output)[0]).messages]).toMatchObject([
      1,
      [{ file: 'knowledge/ё.md', line: 3, column: 5, ruleId: 'unresolved-citation' }],
    ])
  })

  test('init writes what it does on Linux, from a folder within the repository', async () => {
    const files = Object.fromEntries(
      Object.entries(tfw()).map(([path, text]) => [`a/docs/${path}`, text]),
    )
    files['.git/config'] = '[remote "origin"]\n\turl = git@github.com:team/app.git\n'
    const [windows, linux] = [project('init', files), onDisk(files)]
    const { code, output } = await onWindows(['init', 'a\\docs'], windows)
    expect(code, output).toBe(0)
    await tfwc(['init', 'a/docs'], { cwd: linux })
    // gzip's header names the system.
    const copy = 'a/docs/.tfwc/tfwc.tgz'
    const written = (top) => ({
      ...bytesOf(top),
      [copy]: gunzipSync(readFileSync(join(top, copy))).toString('latin1'),
    })
    expect(written(windows)).toEqual(written(linux))
  })

  test('serve follows an edit, a new folder and its renaming', async () => {
    const cwd = project('serve', tfw())
    const server = onWindows(['serve', '--port', '0'], cwd)
    onTestFinished(server.stop)
    const url = await server.says(/http:\S+(?= )/)
    const text = async (path) => (await fetch(url + path)).text()
    write(cwd, { 'README.md': '# Edited' })
    await expect.poll(() => text(''), patiently).toContain('Edited')
    // Wine reports changes only in the top folder, and in those made while it watches.
    write(cwd, { 'tasks/APP-1__a/PhaseA/RF.md': '# Fresh' })
    await expect.poll(() => text('tasks/APP-1__a/PhaseA/RF/'), patiently).toContain('Fresh')
    const script = "require('fs').renameSync('tasks/APP-1__a', 'tasks/APP-1__b')"
    expect(await windowsNode(['-e', script], cwd)).toEqual({ code: 0, output: '' })
    await expect.poll(() => text('tasks/APP-1__b/PhaseA/RF/'), patiently).toContain('Fresh')
  })

  test('a page that another program holds leaves the old site whole', async () => {
    const cwd = project('held', tfw())
    await tfwc(['build'], { cwd })
    const before = bytesOf(join(cwd, 'site'))
    write(cwd, { 'tfwc.yaml': 'site: {name: Renamed}' })
    // The flag is libuv's for a file that is shared with no one.
    const script = `process.chdir('site'); require('fs').openSync('knowledge-index/index.html', 0x10000000)
      console.log('held'); setInterval(() => {}, 1000)`
    const holder = windowsNode(['-e', script], cwd)
    onTestFinished(holder.stop)
    await holder.says(/^held/)
    expect((await onWindows(['build'], cwd)).output).toMatch(/holds .* open.*Nothing in it was/)
    expect(bytesOf(join(cwd, 'site'))).toEqual(before)
    await holder.stop()
    expect((await onWindows(['build'], cwd)).code).toBe(0)
    expect(readTree(join(cwd, 'site'))['knowledge-index/index.html']).toContain('Renamed')
  })

  test('rename keeps CRLF', async () => {
    const cwd = project('rename', tfw({ 'knowledge/ё.md': '# Ё\r\n\r\nD24\r\n' }))
    const { code, output } = await onWindows(['rename', 'D24', 'D30', '--write'], cwd)
    expect(code, output).toBe(0)
    expect(readTree(cwd)).toMatchObject({
      'knowledge/ё.md': '# Ё\r\n\r\nD30\r\n',
      'KNOWLEDGE.md': expect.stringContaining('| D30 |'),
    })
  })

  test("the language server takes VS Code's spelling of a drive", async () => {
    const cwd = project('lsp', tfw({ 'TECH_DEBT.md': table('TD-1') }))
    // The server gets pipes of Windows, and a port on the loopback leads to them.
    const relay = `const server = require('net').createServer((socket) => {
      const child = require('child_process').spawn(process.execPath, [process.argv[1], 'lsp', '--stdio'])
      socket.pipe(child.stdin); child.stdout.pipe(socket)
    }).listen(0, '127.0.0.1', () => console.log(server.address().port))`
    const server = windowsNode(['-e', relay, bin], cwd)
    onTestFinished(server.stop)
    const port = await server.says(/^\d+(?=\s)/)
    const client = `process.stdin.pipe(require('net').connect(${port}, '127.0.0.1')).on('close', () => process.exit()).pipe(process.stdout)`
    const editor = await startEditor(['-e', client], ['/C:/Мои проекты/lsp'])
    const root = `file:///c%3A/${encodeURI('Мои проекты')}/lsp`
    const uri = `${root}/README.md`
    editor.open(uri, 'D24 и TD-9\r\n')
    expect(await editor.next(uri)).toMatchObject([{ range: { start: { character: 6 } } }])
    const at = { textDocument: { uri }, position: { line: 0, character: 1 } }
    expect((await editor.ask('textDocument/hover', at)).contents.value).toContain('about d24')
    expect(JSON.stringify(await editor.ask('textDocument/definition', at))).toContain(
      `${root}/KNOWLEDGE.md`,
    )
    await editor.stop()
  })
})

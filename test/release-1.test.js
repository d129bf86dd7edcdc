// What release 1 read, wrote and ran is kept in release-1/, and is never written again.
// Its types are held by types/release-1.ts, and its names by surface.json.
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { onDisk, readTree, repository, run, tfwc, write } from '#testing'
import { faults } from './release-1/faults.js'

const kept = join(repository, 'test/release-1')
const read = (name) => readFileSync(join(kept, name), 'utf8')

function project(top = onDisk()) {
  cpSync(join(kept, 'project'), join(top, 'project'), { recursive: true })
  return join(top, 'project')
}

test('a project builds under --strict over its old site, keeps its URLs, and shows nothing private', async () => {
  const cwd = project()
  const record = read('output-record.json')
  const { files } = JSON.parse(record)
  write(join(cwd, 'site'), {
    ...Object.fromEntries(files.map((path) => [path, 'STALE'])),
    '.tfwc-output.json': record,
    'mine.txt': 'mine',
  })
  const { code, stderr } = await tfwc(['build', '--strict'], { cwd })
  expect(code, stderr).toBe(0)
  const site = readTree(join(cwd, 'site'))
  expect(files.filter((path) => !path.startsWith('_tfw/') && !(path in site))).toEqual([])
  expect(Object.keys(site).filter((path) => /STALE|PRIVATE/.test(site[path]))).toEqual([])
  expect(site['mine.txt']).toBe('mine')
  expect(site['index.html']).toContain('https://example.org/team/ferry/blob/trunk/README.md')
})

test('its graph has the same pages and citations', async () => {
  const graph = JSON.parse((await tfwc(['graph'], { cwd: project() })).stdout)
  expect(graph).toMatchObject(JSON.parse(read('graph.json')))
})

test('a program prints the same', async () => {
  const top = onDisk({ 'program.mjs': read('program.js') })
  mkdirSync(join(top, 'node_modules'))
  const packages = { tfwc: repository, remark: join(repository, 'test/node_modules/remark') }
  for (const [name, path] of Object.entries(packages))
    symlinkSync(realpathSync(path), join(top, 'node_modules', name), 'junction')
  const { stdout, stderr } = await run(process.execPath, ['../program.mjs'], { cwd: project(top) })
  expect(stdout, stderr).toBe(read('program.txt'))
})

test('a baseline of release 1 still accepts each of its findings', async () => {
  const stored = read('faults-baseline.json')
  const found = async (files) => {
    const { stdout } = await tfwc(['check', '--reporter', 'json'], { cwd: onDisk(files) })
    return JSON.parse(stdout).messages
  }
  const accepted = JSON.parse(stored).findings.reduce((sum, { count }) => sum + count, 0)
  expect(await found(faults)).toHaveLength(accepted)
  expect(await found({ ...faults, 'tfwc-baseline.json': stored })).toEqual([])
})

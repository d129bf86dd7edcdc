// The example that is written for MkDocs, built by both.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { compile } from '../../dist/lib/tfw-compiler.js'
import { menuOf, missingFrom } from './beside-mkdocs.js'
import { repository } from './example.js'

const folder = mkdtempSync(join(tmpdir(), 'tfwc-'))
cpSync(join(repository, 'examples/from-mkdocs'), folder, { recursive: true })
cpSync(join(repository, 'test/hosts/mkdocs-menu.py'), join(folder, 'menu.py'))
afterAll(() => rmSync(folder, { recursive: true, force: true }))

function run(command, ...args) {
  const { status, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' })
  expect(status, stderr).toBe(0)
}

const unicodeIds = `- toc: {slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}}`

describe.each([
  ['as it is', ''],
  ['with no directory URLs', 'use_directory_urls: false'],
  ['with no nav and no plugins', 'nav: null\nplugins: []'],
  ['with other ids', `markdown_extensions:\n- attr_list\n- pymdownx.snippets\n${unicodeIds}`],
])('%s', (name, more) => {
  const [config, ours, theirs] = ['.yml', '-ours', '-theirs'].map(
    (end) => name.replaceAll(' ', '-') + end,
  )

  test('we have the files, the anchors and the menu that MkDocs makes', async () => {
    writeFileSync(join(folder, config), `INHERIT: mkdocs.yml\nhooks: [menu.py]\n${more}\n`)
    run('mkdocs', 'build', '-f', config, '-d', theirs)
    const bin = join(repository, 'dist/cli/tfwc.js')
    run(
      process.execPath,
      bin,
      'build',
      '--mkdocs',
      config,
      '--out',
      ours,
      ...(more ? [] : ['--strict']),
    )

    const missing = missingFrom(join(folder, ours), join(folder, theirs))
    expect(missing).toMatchObject({ files: [], anchors: [] })
    expect(Math.min(missing.fileCount, missing.anchorCount)).toBeGreaterThan(14)
    // Without directory URLs, MkDocs also spells out a folder's `index.html`.
    const menu = readFileSync(join(folder, theirs, 'menu.json'), 'utf8').replaceAll(
      'index.html',
      '',
    )
    expect(menuOf(await compile(folder, { mkdocs: config }))).toEqual(JSON.parse(menu))
  })
})

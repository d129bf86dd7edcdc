import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readSite } from './built-site.js'
import { writeFiles } from './example.js'

test('the check that the other tests rest on finds each kind of dead link', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tfw-site-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const alive = ['a/#row', '/base/a/', 'https://example.com/']
  const dead = ['b/', 'a/#gone', '#row', '/a/']
  writeFiles(folder, {
    'index.html': `${[...alive, ...dead].map((href) => `<a href="${href}">x</a>`)}<img src="no.png">`,
    'a/index.html': '<p id="row">',
  })
  expect(readSite(folder, '/base/').check().dead).toEqual(
    [...dead, 'no.png'].map((href) => `index.html: ${href}`),
  )
})

// What holds under every layout.
import { posix } from 'node:path'
import { compile } from 'tfw-compiler'
import { walk } from 'tfw-project/markdown'
import { describe, expect, test, vi } from 'vitest'
import { fc, seeded, tfw } from '#testing'

const loads = vi.hoisted(() => vi.fn())
vi.mock('tfw-mkdocs', (original) => {
  loads()
  return original()
})

test('only a MkDocs site loads tfw-mkdocs', async () => {
  const config = { 'mkdocs.yml': 'site_name: Club', 'docs/index.md': '# Club' }
  await compile(tfw(config))
  await compile(config, { plain: true })
  expect(loads).not.toHaveBeenCalled()
  await compile(config)
  expect(loads).toHaveBeenCalled()
})

const site = (config) => (files) => ({ 'mkdocs.yml': `site_name: Club\n${config}`, ...files })

describe.each([
  ["TFW's manifest", 'knowledge', tfw, {}],
  ['a plain folder', 'notes', (files) => files, { plain: true }],
  ['a MkDocs site', 'docs', site('markdown_extensions: [pymdownx.snippets]'), {}],
  ['a MkDocs site of .html files', 'docs', site('use_directory_urls: false'), {}],
])('under %s', (layout, folder, around, options) => {
  const build = (files) => {
    const inFolder = Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text])
    return compile(around(Object.fromEntries(inFolder)), options)
  }
  const names = ['a', 'A', 'a-2', 'index', 'README', 'b?', 'b-', 'index.html']
  const path = fc
    .tuple(fc.constantFrom('', 'a/', 'A/', 'b?/'), fc.constantFrom(...names))
    .map((parts) => `${parts.join('')}.md`)
  const paths = fc.uniqueArray(path, { minLength: 2, maxLength: 8 })

  test('fuzz: every source is a page, and no two sources share a URL in any letter case', async () => {
    await fc.assert(
      fc.asyncProperty(paths, async (all) => {
        const { pages } = await build(Object.fromEntries(all.map((each) => [each, '# Oars'])))
        const urls = pages.flatMap(({ source, url }) => (source ? url.toLowerCase() : []))
        expect(pages.filter(({ title }) => title === 'Oars')).toHaveLength(all.length)
        expect(urls).toEqual([...new Set(urls)])
      }),
      seeded(20),
    )
  })

  test('fuzz: a relative link that comes out has a target', async () => {
    const others = ['a/', 'a', '../a.md', 'map.png', 'gone.png', 'draft.md', '.hidden.md', '.']
    const links = fc.array(fc.oneof(path, fc.constantFrom(...others)), { minLength: 4 })
    let count = 0
    await fc.assert(
      fc.asyncProperty(paths, links, async (all, written) => {
        const text = written.map((each) => `[x](${encodeURI(each)})`).join(' ')
        const { pages } = await build({
          ...Object.fromEntries(all.map((each) => [each, text])),
          'map.png': 'png',
          'draft.md': '---\ndraft: true\n---\n',
          '.hidden.md': '',
        })
        const targets = pages.flatMap(({ output, attachments }) => [
          output,
          ...attachments.map((each) => each.output),
        ])
        for (const { output, tree } of pages)
          walk(tree, ({ type, url }) => {
            if (type !== 'link') return
            count++
            expect(targets).toContain(posix.join(posix.dirname(output), decodeURIComponent(url)))
          })
      }),
      seeded(15),
    )
    expect(count).toBeGreaterThan(20)
  })

  test('a page that the menu leaves out is still published', async () => {
    const { menu, pages } = await build({
      '.nav.yml': 'nav: [listed.md]',
      'listed.md': '# Listed',
      'spare.md': '# Spare',
    })
    expect(JSON.stringify(menu)).toContain('listed.md')
    expect(JSON.stringify(menu)).not.toContain('spare.md')
    expect(pages.map(({ title }) => title)).toContain('Spare')
  })

  test.skipIf(layout.includes('.html'))('a snippet is put in, unless it is private', async () => {
    const { pages, messages } = await build({
      'page.md': '# Page\n\n--8<-- "open.txt"\n\n--8<-- "draft.md"\n',
      'open.txt': 'Low tide',
      'draft.md': '---\ndraft: true\n---\n\nHigh tide',
    })
    const { tree } = pages.find(({ title }) => title === 'Page')
    expect(JSON.stringify(tree).match(/\w+ tide/g)).toEqual(['Low tide'])
    expect(messages.filter(({ ruleId }) => ruleId === 'broken-snippet')).toHaveLength(1)
  })
})

import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { expect, test } from 'vitest'
import { contentsOf } from '#testing'

const compilation = await compile({
  'tfwc.yaml': 'plain: true\ntranslations: [ru, de]',
  'index.md': '# Home',
  'index.ru.md': '# Дом',
  'a.md': '# A',
})
const build = async (base) => contentsOf((await createSite(compilation, { base })).files())

test('hreflang names only real translations, and the default', async () => {
  const files = await build('https://example.org/')
  const alternates = (path) =>
    Array.from(files[path].matchAll(/<link [^>]*hreflang="(.+?)" href="(.+?)"/g), (found) =>
      found.slice(1).join(' '),
    )
  for (const path of ['index.html', 'ru/index.html'])
    expect(alternates(path)).toEqual([
      'en https://example.org/',
      'ru https://example.org/ru/',
      'x-default https://example.org/',
    ])
  for (const path of ['de/index.html', 'a/index.html', 'ru/a/index.html'])
    expect(alternates(path)).toEqual([])
  expect(files['a/index.html']).toContain('<a href="../ru/a/" lang="ru"')
})

test('the sitemap holds only whole URLs, of pages in their own language', async () => {
  const urls = async (base) => (await build(base))['sitemap.xml'].match(/(?<=<loc>)[^<]+/g)?.sort()
  expect(await urls('https://example.org/')).toEqual(
    ['', 'a/', 'ru/'].map((path) => `https://example.org/${path}`),
  )
  expect(await urls('/docs/')).toBeUndefined()
})

// The peers build the pages that `tfwc build --format markdown` writes.
import { cpSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Hugo with a bare layout: no menu and no search. */
export function prepareHugo(markdown, folder) {
  const content = join(folder, 'content')
  cpSync(join(markdown, 'docs'), content, { recursive: true })
  for (const path of readdirSync(content, { recursive: true })) {
    // Else Hugo takes the folder for one page and skips the rest of it.
    if (/(?:^|[\\/])index\.md$/.test(path))
      renameSync(join(content, path), join(content, dirname(path), '_index.md'))
  }
  mkdirSync(join(folder, 'layouts/_default'), { recursive: true })
  for (const name of ['single', 'list'])
    writeFileSync(
      join(folder, `layouts/_default/${name}.html`),
      '<!doctype html><title>{{ .Title }}</title>{{ .Content }}',
    )
  writeFileSync(
    join(folder, 'config.toml'),
    'disableKinds = ["taxonomy", "term", "RSS"]\n[markup.goldmark.renderer]\nunsafe = true\n',
  )
}

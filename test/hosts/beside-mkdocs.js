// What a site that MkDocs built has, and ours lacks: files, anchors, and entries of the menu.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { parse } from 'parse5'

/** MkDocs's own theme and search, which no link from elsewhere leads to. */
const theirOwn =
  /^(?:assets\/(?:javascripts|stylesheets)\/.*(?:\.min\.|lunr\/)|assets\/images\/favicon\.png$|search\/|search\.html$|sitemap\.xml\.gz$|menu\.json$)/

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).split(sep).join('/'))
}

function idsIn(file, isWanted) {
  const ids = []
  const visit = (node) => {
    const id = node.attrs?.find(({ name }) => name === 'id')?.value
    if (id && isWanted(node.tagName, id)) ids.push(id)
    node.childNodes?.forEach(visit)
  }
  visit(parse(readFileSync(file, 'utf8')))
  return ids
}

export function missingFrom(ours, theirs) {
  const own = new Set(filesIn(ours))
  const files = filesIn(theirs).filter((path) => !theirOwn.test(path))
  const anchors = files
    .filter((path) => path.endsWith('.html') && own.has(path))
    .flatMap((path) => {
      const known = new Set(idsIn(join(ours, path), () => true))
      const wanted = idsIn(
        join(theirs, path),
        (tag, id) => /^h\d$/.test(tag) || /^fn(?:ref)?:/.test(id),
      )
      return wanted.map((id) => ({ name: `${path}#${id}`, isThere: known.has(id) }))
    })
  return {
    fileCount: files.length,
    anchorCount: anchors.length,
    files: files.filter((path) => !own.has(path)),
    anchors: anchors.filter(({ isThere }) => !isThere).map(({ name }) => name),
  }
}

/** `[title, url]` for a page and `[title, entries]` for a section, whose own page has no title. */
export function menuOf(compilation, items = compilation.menu) {
  const urlOf = ({ output }) => compilation.page(output).url
  return items.map((item) => {
    if (item.kind !== 'section') return [item.title, item.url ?? urlOf(item)]
    const own = item.index ? [['', urlOf(item.index)]] : []
    return [item.title, [...own, ...menuOf(compilation, item.children)]]
  })
}

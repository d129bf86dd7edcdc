import { folderOf, foldersAbove, isIndexName, joinPath, stemOf } from 'tfw-project/paths'

const reserved = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i

/** A name that Windows accepts, that is not hidden, and that no host takes for part of a URL. */
function safeName(name: string): string {
  const safe = name.replace(/[<>:"|?*\\#%\p{Cc}]/gu, '-').replace(/^[. ]+|[. ]+$/g, '')
  return safe.replace(reserved, '$1_') || '_'
}

export function safePath(path: string): string {
  return path === '' ? '' : path.split('/').map(safeName).join('/')
}

/** A safe path that ends in `.md`, with index names spelt as hosts expect them. */
export function pageOutput(path: string): string {
  const stem = stemOf(path)
  const name = isIndexName(path)
    ? stem.length === 'index'.length
      ? 'index'
      : 'README'
    : safeName(stem)
  return joinPath(safePath(folderOf(path)), `${name}.md`)
}

/** `wanted`, or the first of `name-2.ext`, `name-3.ext`… that is free. */
export function firstFree(wanted: string, isTaken: (path: string) => boolean): string {
  let path = wanted
  for (let count = 2; isTaken(path); count++) path = wanted.replace(/(\.[^./]*)?$/, `-${count}$1`)
  return path
}

/** Whether the theme's folder or one of `files` stands at a path or above it. All are in lower case. */
export function isOccupied(path: string, files: ReadonlySet<string>): boolean {
  return [path, ...foldersAbove(path)].some((each) => files.has(each) || each === '_tfw')
}

const siteFiles =
  /^(?:404\.html|sitemap\.xml|llms(?:-full)?\.txt)$|(?:^|\/)index\.(?:html(?:\.js)?|md)$/

/**
 * A page `a.md` is written to the folder `a/`, which can't be where a file is: one of the site's,
 * or one of `files`, which are in lower case. So `index.html.md` becomes `index-html.md`.
 */
export function clearOfFiles(output: string, files: ReadonlySet<string>): string {
  let path = ''
  for (const name of output.replace(/\.md$/, '').split('/')) {
    const key = joinPath(path, name).toLowerCase()
    const isBlocked = files.has(key) || siteFiles.test(key)
    path = joinPath(
      path,
      !isBlocked ? name : name.includes('.') ? name.replaceAll('.', '-') : `${name}_`,
    )
  }
  return `${path}.md`
}

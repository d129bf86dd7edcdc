// Project paths are relative to the root, use `/`, and the root itself is ''.

const untidy = /(?:^|\/)\.{0,2}(?:\/|$)/
const markdownExtension = /\.(?:md|markdown)$/i

export function isMarkdown(path: string): boolean {
  return markdownExtension.test(path)
}

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/')
  return slash < 0 ? '' : path.slice(0, slash)
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** The file's name without its Markdown extension. */
export function stemOf(path: string): string {
  return nameOf(path).replace(markdownExtension, '')
}

/** The folders that hold `path`, from the nearest up to the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = []
  for (let at = path; at !== ''; ) {
    at = folderOf(at)
    folders.push(at)
  }
  return folders
}

/** A path as a setting gives it, with either slash, spelt as the listing would. */
export function tidyPath(written: string): string {
  return joinPath(written.replaceAll('\\', '/')).normalize()
}

/** Join and tidy. A result that leaves the root starts with `..`. */
export function joinPath(...parts: string[]): string {
  let path = ''
  for (const part of parts) {
    // Most parts are tidy already, or are once past their leading `../`.
    let start = 0
    for (; part.startsWith('../', start); start += 3) path = stepUp(path)
    const rest = part.slice(start)
    for (const name of untidy.test(rest) ? rest.split('/') : [rest]) {
      if (name === '..') path = stepUp(path)
      else if (name !== '' && name !== '.') path = path === '' ? name : `${path}/${name}`
    }
  }
  return path
}

function stepUp(path: string): string {
  if (path === '') return '..'
  return nameOf(path) === '..' ? `${path}/..` : folderOf(path)
}

export function leavesRoot(path: string): boolean {
  return path === '..' || path.startsWith('../')
}

/** The part of `path` below `folder`, if it lies there. */
export function below(folder: string, path: string): string | undefined {
  if (folder === '') return path
  return path.startsWith(folder) && path[folder.length] === '/'
    ? path.slice(folder.length + 1)
    : undefined
}

/** Whether `path` lies below `folder`, in any letter case. */
export function isIn(folder: string, path: string): boolean {
  return path[folder.length] === '/' && looseKey(path.slice(0, folder.length)) === looseKey(folder)
}

/** Percent-encode a path so that it is safe in HTML and in a Markdown destination. */
export function encodePath(path: string): string {
  if (/^[\w./-]*$/.test(path)) return path
  return encodeURIComponent(path.replace(/\p{Cs}/gu, '\uFFFD'))
    .replaceAll('%2F', '/')
    .replace(/[()'!*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** Undo percent-encoding; a stray `%` stands for itself. */
export function decodePath(url: string): string {
  if (!/[^ -$&-~]/.test(url)) return url
  try {
    return decodeURIComponent(url).normalize()
  } catch {
    return url.normalize()
  }
}

/** The encoded, relative URL that leads from the file `from` to `to`. */
export function relativeUrl(from: string, to: string): string {
  let shared = 0
  let ups = ''
  for (let slash = from.indexOf('/'); slash >= 0; slash = from.indexOf('/', slash + 1)) {
    if (ups === '' && to.startsWith(from.slice(shared, slash + 1), shared)) shared = slash + 1
    else ups += '../'
  }
  return ups + encodePath(to.slice(shared))
}

/** The way from a folder to a path. */
export function relativePath(folder: string, to: string): string {
  return decodePath(relativeUrl(`${folder}/`, to))
}

/** One key for the spellings of a name that differ only in case or in the usual extensions. */
export function looseKey(path: string): string {
  return path
    .toLowerCase()
    .replace(/\.markdown$/, '.md')
    .replace(/\.yml$/, '.yaml')
}

export function isIndexName(path: string): boolean {
  return /(?:^|\/)(?:index|readme)\.(?:md|markdown)$/i.test(path)
}

/** The path of a page on the site, not yet percent-encoded: `a/b.md` is at `a/b/`. */
export function routeOf(output: string): string {
  const path = isIndexName(output) ? folderOf(output) : output.replace(/\.md$/, '')
  return path === '' ? '' : `${path}/`
}

/** A URL's scheme as a browser reads it, which skips blanks and control characters. `C:` is none. */
export function schemeOf(url: string): string | undefined {
  return url.includes(':')
    ? /^([a-z][a-z\d+.-]+):/i.exec(url.replace(/[\p{Cc} ]/gu, ''))?.[1]?.toLowerCase()
    : undefined
}

/** A browser opens these as pages of the site, and runs their scripts. */
export const opensAsPage = /\.(?:x?html?|shtml|xht|xml|xslt?)$/i

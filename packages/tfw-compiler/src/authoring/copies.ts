// The other pages that say what one page says: translations, snippets, and its file under other names.
import { groupBy } from 'tfw-project/data'
import { isMarkdown, joinPath, nameOf } from 'tfw-project/paths'
import { translationOf } from 'tfw-project/site'
import type { Compiler } from '../compiler.ts'
import { fromRoot } from '../graph.ts'
import { type Page, projectOf } from '../page.ts'
import { identityOf, realPathOf } from './disk.ts'

/** The page in every language, itself included. */
export function inEveryLanguage(compiler: Compiler, page: Page): Page[] {
  const project = projectOf(page)
  const { path = '' } = page
  if (!project.settings.translations) return [page]

  const originalOf = (each: string): string => translationOf(project, each)?.original ?? each
  return project.files
    .filter((each) => originalOf(each) === originalOf(path))
    .flatMap((each) => compiler.page(fromRoot(project, each)) ?? [])
}

/** The Markdown files that a page takes in as snippets. */
export function includedIn(compiler: Compiler, page: Page): Page[] {
  const project = projectOf(page)
  const { snippets } = page
  return [...snippets].flatMap(([name, text]) =>
    project.files
      .filter((path) => nameOf(path) === nameOf(name) && project.document(path)?.text === text)
      .flatMap((path) => compiler.page(fromRoot(project, path)) ?? []),
  )
}

/** Gives the pages that symbolic or hard links make one file with a page, itself included. */
export function sameFileIn(compiler: Compiler): (page: Page) => Page[] {
  const { root, isInMemory, group } = compiler.project
  const all = group.members.flatMap(({ project, folder }) =>
    project.files
      .filter(isMarkdown)
      .map((path) => ({ source: joinPath(folder, path), text: project.document(path)?.text })),
  )
  // The disk is asked only about files of one text.
  const byText = groupBy(isInMemory ? [] : all, ({ text }) => text)
  function fileOf(source: string): string {
    try {
      return identityOf(realPathOf(root, source))
    } catch {
      return source
    }
  }
  return (page) => {
    const others = byText.get(page.text)?.filter(({ source }) => source !== page.source) ?? []
    const own = others.length > 0 && fileOf(page.source ?? '')
    const same = others.filter(({ source }) => fileOf(source) === own)
    return [page, ...same.flatMap(({ source }) => compiler.page(source) ?? [])]
  }
}

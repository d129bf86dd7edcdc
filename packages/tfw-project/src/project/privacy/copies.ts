// Files that hold another file's text under a name of their own.
import { isMarkdown, nameOf } from '../../files/paths.ts'
import { words } from '../../names/words.ts'

/** What editors, merges and people leave after a name: `a.md~`, `#a.md#`, `a.md.orig`, `a.bak`. */
const backup =
  /(?:\.~\d+~|[~#]|[._-](?:bak|backup|old|orig|rej|save|sw[a-p]|te?mp|copy|mine)[\d._-]*)$/i
/** A copy that keeps the whole name: `a.md.txt`, `a.md-e`, `a.md (1)`. */
const derived = /^(.+?\.(?:md|markdown))[^a-z\d/][^/]*$/i
/** `a copy.md`, `a (2).md`, `a.bak.md`, and what a merge tool or a syncing drive leaves. */
const duplicate = new RegExp(
  String.raw`^(.+?)(?:(?: [-—–] |[ ._])${words('copy')}(?: \(?\d+\)?)?| \(\d+\)|(?: \(|\.sync-)[^/]*?conflict.*|\.(?:bak|old|orig)|[._](?:BACKUP|BASE|LOCAL|REMOTE)[._]\d+)\.\w+$`,
  'iu',
)
const exported = /^(.+)\.(?:pdf|html?|txt|docx?|odt|rtf)$/i

/** A backup of Markdown holds its comments, and the text that was taken out of it since. */
export function isMarkdownBackup(path: string): boolean {
  return !isMarkdown(path) && backup.test(path) && derived.test(nameOf(path))
}

/** Whether its name says that it was made from Markdown, so that nobody means it to be copied. */
export function isMadeFromMarkdown(path: string): boolean {
  return !isMarkdown(path) && derived.test(nameOf(path))
}

/** The paths of which this may be a backup, a duplicate or a translation. `languages` are the site's. */
export function originalsOf(path: string, languages: readonly string[]): string[] {
  const name = nameOf(path)
  const beside = (names: readonly (string | false | undefined)[]): string[] =>
    names.flatMap((each) => (each && each !== name ? path.slice(0, -name.length) + each : []))
  if (!isMarkdown(path)) {
    const kept = backup.test(name) && name.replace(/^#/, '').replace(backup, '')
    return beside([derived.exec(name)?.[1], kept, kept && `${kept}.md`])
  }
  const [, stem, code = ''] = /^(.+)\.([\w-]+)\.\w+$/.exec(name) ?? []
  const isTranslation =
    /^[a-z]{2}(?:[-_][a-z]{2,4})?$/i.test(code) || languages.includes(code.toLowerCase())
  const first = duplicate.exec(name)?.[1]
  return beside([
    first && `${first}.md`,
    isTranslation && `${stem}.md`,
    isTranslation && languages.length > 1 && `${stem}.${languages[0]}.md`,
  ])
}

/** The page of which `a.pdf` may be the export. It may as well be a file of its own. */
export function exportedFrom(path: string): string | undefined {
  const stem = exported.exec(path)?.[1]
  return stem && `${stem}.md`
}

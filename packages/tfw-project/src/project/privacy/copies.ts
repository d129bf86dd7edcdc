// Files that hold another file's text under a name of their own.
import { isMarkdown, nameOf } from '../../files/paths.ts'

/** What editors, merges and people leave after a name: `a.md~`, `#a.md#`, `a.md.orig`, `a.bak`. */
const backup = /(?:\.~\d+~|[~#]|[._-](?:bak|backup|old|orig|rej|save|sw[a-p]|te?mp|copy)[\d._-]*)$/i
/** An export or a copy that keeps the whole name: `a.md.txt`, `a.md.pdf`, `a.md (1)`. */
const derived = /^(.+?\.(?:md|markdown))[^a-z\d/][^/]*$/i

/** A backup of Markdown holds its comments, and the text that was taken out of it since. */
export function isMarkdownBackup(path: string): boolean {
  return !isMarkdown(path) && backup.test(path) && derived.test(nameOf(path))
}

/** The paths of which this may be a backup, an export or a translation. */
export function originalsOf(path: string, translations: readonly string[]): string[] {
  if (isMarkdown(path)) {
    const [, stem, code] = (translations.length > 0 && /^(.+)\.([\w-]+)\.\w+$/.exec(path)) || []
    return translations.some((each) => each.toLowerCase() === code?.toLowerCase())
      ? [`${stem}.md`]
      : []
  }
  const name = nameOf(path)
  const kept = backup.test(name) ? name.replace(/^#/, '').replace(backup, '') : ''
  const names = [derived.exec(name)?.[1], kept, kept && `${kept}.md`]
  return names.flatMap((each) => (each ? path.slice(0, -name.length) + each : []))
}

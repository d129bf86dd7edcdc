// Why a file is not public, as plain data.
import type { Finding } from '../../messages/finding.ts'

/**
 * How a file's content would get out: `unasked`, as a page or among copied files; `linked`, as an
 * attachment of a page; `included`, by a snippet or a setting that names it.
 */
export type Use = 'unasked' | 'linked' | 'included'

/** What to tell the owner, if the file would otherwise be published. */
export interface Notice extends Pick<Finding, 'ruleId' | 'file' | 'place'> {
  /** The rest of a sentence that starts "`a.md` is", and what to do. `{config}` is `file`. */
  readonly says: string
}

export interface Secrecy {
  readonly kind: 'unlisted' | 'draft' | 'excluded' | 'withheld' | 'copy'
  /** The uses that it doesn't forbid. */
  readonly allows?: readonly Use[] | undefined
  readonly notice?: Notice | undefined
}

/** A file, as a rule sees it. Only Markdown has text and front matter. */
export interface Subject {
  /** From the folder that the rule is about, and from that of its config. */
  readonly path: string
  readonly fromConfig: string
  readonly isMarkdown: boolean
  text(): string
  /** Its front matter over its folders' defaults, read so that no slip hides a key. */
  marks(): Readonly<Record<string, unknown>>
}

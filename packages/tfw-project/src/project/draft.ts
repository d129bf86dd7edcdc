// Whether a page is a draft. A slip in the spelling must not publish it.
import type { Content } from '../files/store.ts'
import type { Document } from '../markdown/document.ts'
import { frontMatterOf } from '../markdown/front-matter.ts'
import { lineAt } from '../markdown/nesting.ts'
import type { Finding } from '../messages/finding.ts'
import { words } from '../names/words.ts'
import { memoize } from './memoize.ts'
import { metadataOf, metaFilesAbove, readMetaFile } from './metadata.ts'
import type { Project } from './project.ts'

export interface Draft {
  /** Set where the mark is not `draft: true` as other tools read it. */
  readonly doubt?: Finding
}

const yes = /^(?:true|yes|on)$/i
const looseYes = new RegExp(`^${words('yes')}[,;.]?$`, 'i')
const opening = /^(?:\s|<!--(?:(?!-->)[\s\S])*-->)*(?:[-–—]{2,}|—|\+{3})[^\S\n]*(?:yaml|toml)?\r?\n/
const closing = /^[^\S\n]*(?:[-–—]{2,}|—|\+{3}|\.{3})[^\S\n]*$/m
const mark = new RegExp(
  String.raw`^[^\S\n]*["']?draft["']?[^\S\n]*[:=][^\S\n]*["']?${words('yes')}["']?[,;.]?[^\S\n]*(?:#.*)?$`,
  'im',
)

/** Most pages open with a heading, and need not be decoded to tell that they have no front matter. */
export function mayBeDraft(project: Project, source: string, content: Content): boolean {
  const opensWithHeading = content.kind === 'bytes' && content.bytes[0] === '#'.charCodeAt(0)
  return (
    !opensWithHeading || metaFilesAbove(project, source).length > 0 || linksOf(project).has(source)
  )
}

const linksOf = memoize(({ listing }: Project) => listing.links, { byValue: true })

export function draftOf(
  project: Project,
  source: string,
  read: Project['document'] = project.document,
): Draft | undefined {
  const document = read(source)
  if (!document) return undefined
  const frontMatter = frontMatterOf(document)
  if (frontMatter.kind === 'broken' && /^\s*draft:\s+(?:true|yes|on)\b/m.test(frontMatter.yaml))
    return {}
  const metadata = metadataOf(project, document)
  if (yes.test(String(metadata.draft))) return {}
  const own = frontMatter.kind === 'valid' ? frontMatter.data : undefined
  const line = own && !saysDraft(own) ? undefined : lineOfMark(document)
  if (line) return doubtful(source, source, line)
  const defaults =
    own?.draft === undefined &&
    saysDraft(metadata) &&
    metaFilesAbove(project, source).find((each) => saysDraft(readMetaFile(each).data))
  if (defaults)
    return doubtful(source, defaults.path, lineAt(defaults.text, defaults.text.search(mark)))
  const target = project.listing.links.get(source)
  return target !== undefined && draftOf(project, target, read) ? {} : undefined
}

function saysDraft(data: Readonly<Record<string, unknown>>): boolean {
  return Object.entries(data).some(
    ([key, value]) => key.toLowerCase() === 'draft' && looseYes.test(String(value)),
  )
}

/** In whatever was meant as front matter: late, unclosed, TOML, or with a word processor's dashes. */
function lineOfMark({ text }: Document): number | undefined {
  const start = opening.exec(text.slice(0, 2000))?.[0].length
  if (start === undefined) return undefined
  const rest = text.slice(start, start + 20_000)
  const end = rest.search(closing)
  // After a mere rule, a later code block may show the very line.
  const block = (end < 0 ? rest.split(/\n\s*\n/)[0] : rest.slice(0, end))?.split(
    /^ *(?:```|~~~)/m,
  )[0]
  const at = block?.search(mark) ?? -1
  return at < 0 ? undefined : lineAt(text, start + at)
}

function doubtful(source: string, file: string, line: number): Draft {
  const where = file === source ? ', between two `---` lines that open the file' : ''
  const reason = `\`${source}\` looks meant as a draft, so it is left out. Write exactly \`draft: true\`${where}, or remove this line to publish the page.`
  return {
    doubt: { ruleId: 'unclear-draft', file, place: { line, column: 1 }, reason, actual: source },
  }
}

// Whether a page is a draft. A slip in the spelling must not publish it.
import type { Document } from '../../markdown/document.ts'
import { frontMatterOf } from '../../markdown/front-matter.ts'
import { lineAt } from '../../markdown/nesting.ts'
import { words } from '../../names/words.ts'
import { type Metadata, readMetaFile, withDefaults } from '../metadata.ts'
import { headOf } from './marks.ts'
import type { Secrecy } from './secrecy.ts'

const draft: Secrecy = { kind: 'draft' }
const yes = /^(?:true|yes|on)$/i
const looseYes = new RegExp(`^${words('yes')}[,;.]?$`, 'i')
const mark = new RegExp(
  String.raw`^[^\S\n]*["']?draft["']?[^\S\n]*[:=][^\S\n]*["']?${words('yes')}["']?[,;.]?[^\S\n]*(?:#.*)?$`,
  'im',
)

/** `metaFiles` are those of its folders, the nearest first. */
export function draftOf(document: Document, metaFiles: readonly Document[]): Secrecy | undefined {
  const frontMatter = frontMatterOf(document)
  if (frontMatter.kind === 'broken' && /^\s*draft:\s+(?:true|yes|on)\b/m.test(frontMatter.yaml))
    return draft
  const own = frontMatter.kind === 'valid' ? frontMatter.data : undefined
  const metadata = withDefaults(own ?? {}, metaFiles)
  if (yes.test(String(metadata.draft))) return draft
  const { start, block } = headOf(document)
  const at = own && !saysDraft(own) ? -1 : block.search(mark)
  if (at >= 0) return unclear(document, start + at, ', between two `---` lines that open the file')
  if (own?.draft !== undefined) return undefined
  const defaults = metaFiles.find((each) => {
    const { data, findings } = readMetaFile(each)
    return findings.length > 0 ? mark.test(each.text) : saysDraft(metadata) && saysDraft(data)
  })
  return defaults && unclear(defaults, defaults.text.search(mark), '')
}

export function saysDraft(data: Metadata): boolean {
  return Object.entries(data).some(
    ([key, value]) => key.toLowerCase() === 'draft' && looseYes.test(String(value)),
  )
}

function unclear({ path, text }: Document, offset: number, where: string): Secrecy {
  const says = `left out, as this line looks meant to mark a draft. Write exactly \`draft: true\`${where}, or remove this line to publish the page.`
  const place = { line: lineAt(text, offset), column: 1 }
  return { kind: 'draft', notice: { ruleId: 'unclear-draft', file: path, place, says } }
}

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
/** Slips of the hand, and other tools' ways to say the same. */
const forms = [
  { key: 'drafts?|darft|drfat|draf|private', value: `${words('yes')}|ture|treu|tru|rtue` },
  { key: 'publish(?:ed)?', value: 'false|no' },
]
const looseMark = new RegExp(
  `^(?:${forms.map(({ key, value }) => `(?:${key}):(?:${value})`).join('|')})[,;.]?$`,
  'i',
)
const gap = String.raw`[^\S\n]*`
const mark = new RegExp(
  `^${gap}["']?(?:${forms.map(({ key, value }) => `(?:${key})["']?${gap}[:=]${gap}["']?(?:${value})`).join('|')})["']?[,;.]?${gap}(?:#.*)?$`,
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
  const at = own ? (saysDraft(own) ? Math.max(0, block.search(mark)) : -1) : block.search(mark)
  if (at >= 0) return unclear(document, start + at, ', between two `---` lines that open the file')
  if (own?.draft !== undefined) return undefined
  const defaults = metaFiles.find((each) => {
    const { data, findings } = readMetaFile(each)
    return findings.length > 0 ? mark.test(each.text) : saysDraft(metadata) && saysDraft(data)
  })
  return defaults && unclear(defaults, defaults.text.search(mark), '')
}

export function saysDraft(data: Metadata): boolean {
  return Object.entries(data).some(([key, value]) => looseMark.test(`${key}:${value}`))
}

function unclear({ path, text }: Document, offset: number, where: string): Secrecy {
  const says = `left out, as this line looks meant to mark a draft. Write exactly \`draft: true\`${where}, or remove this line to publish the page.`
  const place = { line: lineAt(text, offset), column: 1 }
  return { kind: 'draft', notice: { ruleId: 'unclear-draft', file: path, place, says } }
}

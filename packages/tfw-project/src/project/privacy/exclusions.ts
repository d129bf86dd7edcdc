// What configs hide, other than the project's own tfwc.yaml, which the listing obeys. They hold in
// a site of any kind, so that no flag and no choice of folder drops them.
import ignore from 'ignore'
import {
  entriesIn,
  loadConfig,
  type Options,
  pathFrom,
  patternsOf,
} from '../../config/mkdocs-config.ts'
import { matcherOf } from '../../files/listing.ts'
import { folderOf } from '../../files/paths.ts'
import { readYamlFile } from '../../markdown/check-yaml.ts'
import type { Document } from '../../markdown/document.ts'
import { isRecord, textsOf } from '../../markdown/yaml.ts'
import { type Hiding, hidingsOf, signsOfHiding } from './mkdocs-plugins.ts'
import type { Notice, Secrecy, Subject } from './secrecy.ts'

/** One rule of one config. Its paths are whole ones, as a config may lie above the root. */
export interface Exclusion {
  readonly config: string
  /** It is about the files below this. */
  readonly folder: string
  readonly secrecy: Secrecy & { readonly notice: Notice }
  hides(file: Subject): boolean
}

export interface Configs {
  /** A file by its whole path, listed or not. */
  read(path: string): Document | undefined
  /** `harmless_plugins` in tfwc.yaml. */
  readonly harmless: readonly string[]
}

type Place = Pick<Notice, 'file' | 'place'>

/** A file that is only kept from being a page may still be put into one. */
function exclusion(
  at: Place,
  folder: string,
  hiding: Omit<Hiding, 'does'>,
  why: string,
): Exclusion {
  const { kind, hides } = hiding
  const ruleId = kind === 'withheld' ? 'withheld-source' : 'excluded-source'
  const allows = kind === 'excluded' ? (['included'] as const) : undefined
  return {
    config: at.file,
    folder,
    hides,
    secrecy: { kind, allows, notice: { ruleId, ...at, says: `left out, ${why}` } },
  }
}

function everything(at: Place, folder: string, why: string): Exclusion {
  return exclusion(
    at,
    folder,
    { kind: 'withheld', hides: () => true },
    `as there is no telling what ${why}`,
  )
}

const broken = '{config} hides, since it cannot be read. Fix it.'

export function settingsExclusions(document: Document): Exclusion[] {
  const { path: file, text, findings } = document
  if (findings.length === 0 && !text.includes('exclude')) return []
  const yaml = readYamlFile(document, 'invalid-config')
  if (yaml.findings.length > 0 || !isRecord(yaml.value))
    return [everything({ file }, folderOf(file), broken)]
  const isExcluded = matcherOf([yaml.value.exclude ?? []].flat().map(String))
  const own = exclusion(
    { file, place: yaml.placeOf(['exclude']) },
    folderOf(file),
    {
      kind: 'excluded',
      hides: ({ path }) => isExcluded(path),
    },
    'by `exclude` in {config}.',
  )
  return [{ ...own, secrecy: { ...own.secrecy, allows: undefined } }]
}

export function mkdocsExclusions(document: Document, { read, harmless }: Configs): Exclusion[] {
  if (document.findings.length === 0 && !signsOfHiding.test(document.text)) return []
  const { path: file } = document
  const { files, value } = loadConfig(file, read)
  const [first] = files
  const stated =
    textsOf(value.docs_dir)[0] ?? /^docs_dir:\s*["']?([^\s"']+)/m.exec(document.text)?.[1]
  const docs = pathFrom(first, stated ?? 'docs') ?? folderOf(file)
  const isBroken = files.some(({ findings }) =>
    findings.some(({ ruleId }) => ruleId !== 'unclear-encoding'),
  )
  if (isBroken) return [everything({ file }, docs, broken)]

  const byPatterns = (key: string, kind: Hiding['kind']): Exclusion => {
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(
      patternsOf(value[key]),
    )
    const at = { file, place: first.placeOf([key]) }
    return exclusion(
      at,
      docs,
      { kind, hides: ({ path }) => patterns.ignores(path) },
      `by \`${key}\` in {config}.`,
    )
  }

  function readText(written: string): string {
    const found = read(pathFrom(first, written) ?? '')
    if (!found || found.findings.length > 0) throw new Error(`\`${written}\` cannot be read`)
    return found.text
  }

  function byPlugin([name, options]: readonly [string, Options]): Exclusion[] {
    if (name === 'group') return entriesIn(options.plugins).flatMap(byPlugin)
    if (harmless.includes(name)) return []
    const at = { file, place: first.placeOf(['plugins']) }
    const remedy = `list what it hides under \`exclude\` in tfwc.yaml, and add \`harmless_plugins: [${name}]\`.`
    try {
      return hidingsOf(name, options, readText).map(({ does, ...hiding }) => {
        const advice =
          hiding.kind === 'withheld'
            ? ', and tfwc cannot. To accept that, list such pages under `exclude` in tfwc.yaml'
            : ''
        return exclusion(
          at,
          docs,
          hiding,
          `as the plugin \`${name}\` of {config} ${does} such files${advice}.`,
        )
      })
    } catch (error) {
      const cause =
        error instanceof SyntaxError ? 'a pattern cannot be read' : (error as Error).message
      return [everything(at, docs, `the plugin \`${name}\` hides: ${cause}. To go on, ${remedy}`)]
    }
  }

  return [
    byPatterns('exclude_docs', 'excluded'),
    byPatterns('draft_docs', 'draft'),
    ...entriesIn(value.plugins).flatMap(byPlugin),
  ]
}

// The MkDocs plugins that hide or encrypt pages, and which pages those are.
import ignore from 'ignore'
import type { Options } from '../../config/mkdocs-config.ts'
import { foldersAbove, joinPath } from '../../files/paths.ts'
import { flagOf, parseYaml, recordOf, textsOf } from '../../markdown/yaml.ts'
import { saysDraft } from './draft.ts'
import { fromGlob, fromRegex } from './python-patterns.ts'
import type { Subject } from './secrecy.ts'

export interface Hiding {
  /** `excluded` is what the plugin leaves out too. `withheld`, it would publish in another form. */
  readonly kind: 'excluded' | 'draft' | 'withheld'
  /** What it does to such a file, to end "the plugin …". */
  readonly does: string
  /** Its `path` is from `docs_dir`. */
  hides(file: Subject): boolean
}

/** `read` gives a file by its path from the config. Both throw where they can't tell. */
type Reader = (options: Options, read: (path: string) => string) => Hiding[]

const excluding = (hides: Hiding['hides']): Hiding => ({
  kind: 'excluded',
  does: 'excludes',
  hides,
})
const marking = (hides: Hiding['hides']): Hiding => ({
  kind: 'draft',
  does: 'hides',
  hides: (file) => file.isMarkdown && hides(file),
})
const withholding = (does: string, hides: Hiding['hides']): Hiding => ({
  kind: 'withheld',
  does,
  hides: (file) => file.isMarkdown && hides(file),
})

const readers: Readonly<Record<string, Reader>> = {
  exclude(options) {
    // Its forks have other options, which mean other things.
    const other = Object.keys(options).find((key) => !/^(?:glob|regex|enabled)$/.test(key))
    if (other) throw new Error(`the option \`${other}\` is unknown`)
    return [excluding(byPath(options.glob, options.regex))]
  },

  'file-filter'(given, read) {
    const options = typeof given.config === 'string' ? yamlIn(given.config, read) : given
    const key = textsOf(options.metadata_property)[0] ?? 'tags'
    const isListed = byPath(options.include_glob, options.include_regex)
    const isKept = (file: Subject): boolean =>
      (flagOf(options.only_doc_pages) && !file.isMarkdown) ||
      isListed(file) ||
      hasTag(file, key, options.include_tag)
    const isExcluded = byPath(options.exclude_glob, options.exclude_regex)
    const ignored = flagOf(options.mkdocsignore)
      ? read(textsOf(options.mkdocsignore_file)[0] ?? '.mkdocsignore')
      : ''
    // Its patterns start at the file's folder, which may be `docs_dir` or the one above it.
    const patterns = ignore({ allowRelativePaths: true }).add(ignored)
    const isIgnored = ({ path, fromConfig }: Subject): boolean =>
      patterns.ignores(path) || patterns.ignores(fromConfig)
    return [
      excluding((file) => !isKept(file) && (isExcluded(file) || isIgnored(file))),
      marking((file) => !isKept(file) && hasTag(file, key, options.exclude_tag)),
    ]
  },

  mkdocs_exclude_tagged_files: ({ tags_to_exclude: tags }) => [
    marking((file) => hasTag(file, 'tags', tags)),
  ],

  'publish-control': ({ show_all: showsAll }) =>
    flagOf(showsAll) ? [] : [marking((file) => flagOf(file.marks().hidden) ?? false)],

  blog: ({ draft_if_future_date: waits }) =>
    flagOf(waits)
      ? [
          marking((file) => {
            const { date, draft } = file.marks()
            const created = Date.parse(String(recordOf(date).created ?? date))
            return draft === undefined && created > Date.now()
          }),
        ]
      : [],

  meta: ({ meta_file: name }, read) =>
    typeof name === 'string' && name !== '.meta.yml'
      ? [
          marking(({ fromConfig, marks }) => {
            const all = foldersAbove(fromConfig).map((folder) =>
              yamlOrNone(joinPath(folder, name), read),
            )
            return (
              marks().draft === undefined && saysDraft(all.find((each) => 'draft' in each) ?? {})
            )
          }),
        ]
      : [],

  i18n({ languages, build_only_locale: only }) {
    // Before its version 1.0 they were a map.
    const all = Array.isArray(languages)
      ? languages.map(recordOf)
      : Object.entries(recordOf(languages)).map(
          ([locale, own]): Options => ({ ...recordOf(own), locale }),
        )
    return all.flatMap(({ locale, build }) =>
      (only ? only !== locale : flagOf(build) === false)
        ? excluding(({ path }) => path.startsWith(`${locale}/`) || path.includes(`.${locale}.`))
        : [],
    )
  },

  encryptcontent(options, read) {
    const { password_file: file, password_inventory: inventory } = options
    const levels = typeof file === 'string' ? yamlIn(file, read) : recordOf(inventory)
    // By the key, since the value may come from a variable that is not set here.
    const hasPassword = 'global_password' in options || 'use_secret' in options
    return [
      withholding('encrypts', (page) => {
        const marks = page.marks()
        const isSet = (key: string, otherwise = false): boolean =>
          key in marks ? marks[key] !== '' : otherwise
        return (
          isSet('password', hasPassword) ||
          isSet('level', '_global' in levels) ||
          isSet('use_secret') ||
          isSet('obfuscate')
        )
      }),
      {
        kind: 'draft',
        does: 'takes passwords from',
        hides: ({ fromConfig }) => fromConfig === file,
      },
    ]
  },

  remove_sections(options) {
    const own = (key: string, usual: string) => fromRegex(textsOf(options[key])[0] ?? usual, 'i')
    const edges = ['start', 'end'].map((edge) =>
      own(`section_${edge}_pattern`, String.raw`<!--\s*remove:${edge}\s*-->`),
    )
    const isPrivate = own('section_heading_pattern', '^Private: ')
    return [
      withholding('redacts', (page) => {
        const text = page.text()
        const prose = text.replace(/^(`{3,}|~{3,})[\s\S]*?^\1/gm, '')
        const headings = prose.match(
          /(?<=^[ \t]{0,9}#{1,6}[ \t]{0,9})[^#\s].*|^.+(?=\r?\n[-=]+\s*$)/gm,
        )
        return edges.some((isIn) => isIn(text)) || (headings ?? []).some(isPrivate)
      }),
    ]
  },
}

/** Others that choose pages by rules which we don't read, or whose names say that they do. */
const unread =
  /^(?:pub-meta|select-files|vercel_pw)$|crypt|passw|secret|private|protected|confiden|redact|exclu|unpublish|draft|(?:^|[-_])(?:hide|hidden|auth)(?:$|[-_])/
/** These only tidy up. */
const harmless = /^(?:mkdocs.)?exclude.(?:search|unused.files)$/

/** A config with none of these words hides nothing, and need not be parsed. */
export const signsOfHiding = new RegExp(
  `INHERIT|build:|build_only|meta_file|filter|publish|remove_|pub-meta|select-files|vercel_pw|hid|auth|${unread.source}`,
)

/** Whether all that the plugin does is to hide pages, which tfwc does too. */
export function onlyHides(name: string): boolean {
  const isUnread = unread.test(name) && !harmless.test(name)
  return isUnread || (Object.hasOwn(readers, name) && !/^(?:blog|i18n)$/.test(name))
}

/** Throws where there is no telling, with the cause. */
export function hidingsOf(
  name: string,
  options: Options,
  read: (path: string) => string,
): Hiding[] {
  const reader = Object.hasOwn(readers, name) ? readers[name] : undefined
  if (reader) return reader(options, read)
  if (unread.test(name) && !harmless.test(name)) throw new Error('tfwc does not know its rules')
  return []
}

function byPath(globs: unknown, regexes: unknown): (file: Subject) => boolean {
  const patterns = textsOf(globs).map(fromGlob)
  const tests = textsOf(regexes).map((source) => fromRegex(source, 'y'))
  return ({ path }) => patterns.some((each) => each.test(path)) || tests.some((test) => test(path))
}

function hasTag(file: Subject, key: string, wanted: unknown): boolean {
  const tags = [wanted ?? []].flat().map(String)
  const value = file.isMarkdown && tags.length > 0 ? (file.marks()[key] ?? []) : []
  const own = Array.isArray(value) ? value : [value, ...String(value).split(/[\s,[\]"']+/)]
  return own.some(
    (tag) => tags.includes(String(tag)) || tags.includes(String(tag).replace(/^#/, '')),
  )
}

function yamlIn(path: string, read: (path: string) => string): Options {
  const parsed = parseYaml(read(path))
  if (parsed.kind === 'broken') throw new Error(`\`${path}\` is not valid YAML`)
  return recordOf(parsed.value)
}

/** Most folders have no such file. */
function yamlOrNone(path: string, read: (path: string) => string): Options {
  let text = ''
  try {
    text = read(path)
    return yamlIn(path, read)
  } catch {
    return /\bdraft\b/.test(text) ? { draft: true } : {}
  }
}

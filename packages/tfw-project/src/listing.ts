import ignore, { type Ignore } from 'ignore'
import { decode } from './decode.ts'
import type { Finding } from './finding.ts'
import type { Checkout } from './git.ts'
import { limits } from './limits.ts'
import { below, folderOf, isMarkdown } from './paths.ts'
import type { Store } from './store.ts'

/** The name of the record that marks a folder as our output. */
export const outputRecord = '.tfwc-output.json'

export interface Listing {
  /** All that may be published, sorted: no dotfile, and nothing ignored or excluded. */
  readonly files: readonly string[]
  /** Dotfiles beside them, such as `.nav.yml`. They are read, and never published. */
  readonly dotfiles: readonly string[]
  /** The folders that were looked into. */
  readonly folders: readonly string[]
  /** Folders such as `.github`, which were not. */
  readonly dotFolders: readonly string[]
  /** The files and folders that are ignored or excluded. */
  readonly hidden: readonly string[]
  /** Symbolic links among the files, with their targets. */
  readonly links: ReadonlyMap<string, string>
  readonly findings: readonly Finding[]
}

export interface ListingRules {
  readonly exclude: readonly string[]
  /** Dot folders that the contract or the settings name. */
  readonly opened: readonly string[]
  /** Folders of other projects. */
  readonly skipped: readonly string[]
  readonly checkout: Checkout | undefined
}

/** One ignore file: the path that its patterns see is `prefix` and the part below `folder`. */
interface Layer {
  readonly folder: string
  readonly prefix: string
  readonly patterns: Ignore
}

export function listFiles(store: Store, rules: ListingRules): Listing {
  const files: string[] = []
  const dotfiles: string[] = []
  const folders: string[] = []
  const dotFolders: string[] = []
  const hidden: string[] = []
  const candidates: string[] = []
  const findings: Finding[] = []
  const excluded = toPatterns(
    rules.exclude.map((pattern) => pattern.replace(/^\.\//, '/')).join('\n'),
    true,
  )

  function visit(folder: string, outer: readonly Layer[], depth: number): void {
    const { entries, failure } = store.folder(folder)
    const pathOf = (name: string): string => (folder ? `${folder}/${name}` : name)
    if (failure || depth > limits.nesting) {
      const cause = failure ?? `past the nesting limit of ${limits.nesting} folders`
      const reason = `Cannot list this folder (${cause}). Mend that, or list it under \`exclude\` in tfwc.yaml.`
      findings.push({ ruleId: 'skipped-file', file: folder || '.', reason })
      return
    }
    if (folder && entries.some(({ name }) => name === outputRecord)) return
    folders.push(folder)
    const own =
      entries.some(({ name, kind }) => name === '.gitignore' && kind === 'file') &&
      store.content(pathOf('.gitignore'))
    const layers =
      own && own.kind === 'bytes'
        ? [...outer, { folder, prefix: '', patterns: toPatterns(decode(own.bytes).text) }]
        : outer

    for (const { name, kind } of entries) {
      const path = pathOf(name)
      const subject = kind === 'folder' ? `${path}/` : path
      if (isIgnored(layers, subject) || (rules.exclude.length > 0 && excluded.ignores(subject)))
        hidden.push(path)
      else if (kind === 'link') candidates.push(path)
      else if (kind === 'file') (name.startsWith('.') ? dotfiles : files).push(path)
      else if (
        name === 'node_modules' ||
        name === '.git' ||
        name.includes('.tfwc-') ||
        rules.skipped.includes(path)
      )
        continue
      else if (name.startsWith('.') && !isOpened(path)) dotFolders.push(path)
      else visit(path, layers, depth + 1)
    }
  }

  function isOpened(path: string): boolean {
    return (
      path.toLowerCase() === '.tfw' ||
      rules.opened.some((open) => open === path || below(path, open) !== undefined)
    )
  }

  // A checkout that ignores the whole project is not the project's own.
  const outside = (rules.checkout?.ignores ?? []).map(({ prefix, text }) => ({
    folder: '',
    prefix,
    patterns: toPatterns(text),
  }))
  visit(
    '',
    outside.some(({ prefix, patterns }) => prefix && patterns.ignores(prefix)) ? [] : outside,
    0,
  )

  const links = new Map<string, string>()
  const visible = new Set(candidates.length > 0 ? files : [])
  for (const path of candidates) {
    const target = attempt(() => store.storage.follow(path))
    if (target !== undefined && visible.has(target) && !/(?:^|\/)\.[^/]*$/.test(path)) {
      links.set(path, target)
    } else if (isMarkdown(path) || (folderOf(path) === '' && rules.opened.includes(path))) {
      const reason =
        'This symbolic link does not lead to a published file of the project, so it is left out. Put a copy in its place.'
      findings.push({ ruleId: 'skipped-file', file: path, reason })
    }
  }
  return {
    files: [...files, ...links.keys()].sort(),
    dotfiles,
    folders,
    dotFolders,
    hidden,
    links,
    findings,
  }
}

function toPatterns(text: string, ignorecase = false): Ignore {
  return ignore({ ignorecase, allowRelativePaths: true }).add(text.normalize())
}

/** The innermost file with an opinion decides, as in git. */
function isIgnored(layers: readonly Layer[], path: string): boolean {
  for (const { folder, prefix, patterns } of layers.toReversed()) {
    const { ignored, unignored } = patterns.test(prefix + below(folder, path))
    if (ignored || unignored) return ignored
  }
  return false
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

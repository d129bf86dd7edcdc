import ignore from 'ignore'
import type { Finding } from '../messages/finding.ts'
import { tfwPath } from '../names/conventions.ts'
import { attempt } from './attempt.ts'
import { decode } from './decode.ts'
import type { Checkout } from './git.ts'
import {
  enter,
  type IgnoreRule,
  type IgnoreScope,
  nestedScope,
  rootScope,
  ruleFor,
  withIgnoreFile,
} from './gitignore.ts'
import { limits } from './limits.ts'
import { below, folderOf, isMarkdown, joinPath } from './paths.ts'
import type { Store } from './store.ts'

export type { IgnoreRule }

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
  /** Of those, the folders, and the ones that git ignores. */
  readonly hiddenFolders: readonly string[]
  readonly ignored: ReadonlyMap<string, IgnoreRule>
  /** The files that can say what is private. They count though they are hidden, or are links. */
  readonly configs: readonly string[]
  /** Symbolic links among the files, with their targets. */
  readonly links: ReadonlyMap<string, string>
  readonly findings: readonly Finding[]
}

export interface ListingRules {
  readonly exclude: readonly string[]
  /** Paths that the contract or the settings name. Their dot folders are read. */
  readonly opened: readonly string[]
  /** Of those, the manifest's sources. One that is a file is listed though git ignores it. */
  readonly named: readonly string[]
  /** Folders of other projects. */
  readonly skipped: readonly string[]
  /** The checkout that holds a folder of the project. */
  checkoutAt(folder: string): Checkout | undefined
}

const configName = /^(?:tfwc|mkdocs(?:[._-][\w.-]+)?|\.meta)\.ya?ml$/i

/** Whether `exclude` in tfwc.yaml covers a path. A folder's ends in `/`. */
export function matcherOf(exclude: readonly string[]): (path: string) => boolean {
  if (exclude.length === 0) return () => false
  const excluded = ignore({ ignorecase: true, allowRelativePaths: true }).add(
    exclude.map((pattern) => pattern.normalize().replace(/^\.\//, '/')).join('\n'),
  )
  return (path) => excluded.ignores(path)
}

export function listFiles(store: Store, rules: ListingRules): Listing {
  const files: string[] = []
  const dotfiles: string[] = []
  const folders: string[] = []
  const dotFolders: string[] = []
  const hidden: string[] = []
  const hiddenFolders: string[] = []
  const configs: string[] = []
  const candidates: string[] = []
  const findings: Finding[] = []
  const ignored = new Map<string, IgnoreRule>()
  const isExcluded = matcherOf(rules.exclude)

  /** Without its rules, anything below could be private. */
  function refuse(file: string, cause: string): undefined {
    const reason = `Cannot read this ignore file (${cause}), so there is no telling what is private. Fix its permissions, or remove it.`
    findings.push({ ruleId: 'unreadable-file', file, reason })
    return undefined
  }

  function scopeIn(folder: string, outer: IgnoreScope | undefined): IgnoreScope | undefined {
    const { entries } = store.folder(folder)
    const checkout =
      !outer || entries.some(({ name }) => name === '.git') ? rules.checkoutAt(folder) : undefined
    const unreadable = checkout?.ignoreFiles.find(({ failure }) => failure)
    if (unreadable) return refuse(joinPath(folder, unreadable.name), unreadable.failure ?? '')
    const entered = outer ? enter(outer, folder) : rootScope(checkout)
    const scope =
      outer && checkout && !entered.inherited ? nestedScope(entered, checkout, folder) : entered
    if (!entries.some(({ name, kind }) => name === '.gitignore' && kind === 'file')) return scope
    const file = joinPath(folder, '.gitignore')
    const content = store.content(file)
    if (content.kind === 'unreadable') return refuse(file, content.code)
    if (content.kind === 'too-large')
      return refuse(file, `past the size limit of ${limits.fileBytes} bytes`)
    const text = content.kind === 'bytes' ? decode(content.bytes).text : ''
    return withIgnoreFile(scope, { file, folder, prefix: '', text })
  }

  function isHidden(scope: IgnoreScope, path: string, isFolder: boolean): boolean {
    const subject = isFolder ? `${path}/` : path
    if (isExcluded(subject)) return true
    const rule = ruleFor(scope, subject)
    if (!rule || scope.isTracked(path)) return false
    const isNamed = isFolder
      ? rules.named.some(
          (each) => below(path, each) !== undefined && isMarkdown(each) && !each.includes('*'),
        )
      : rules.named.includes(path)
    if (!isNamed) ignored.set(path, rule)
    return !isNamed
  }

  function visit(folder: string, outer: IgnoreScope | undefined, depth: number): void {
    const { entries, failure } = store.folder(folder)
    const pathOf = (name: string): string => (folder ? `${folder}/${name}` : name)
    if (failure || depth > limits.nesting) {
      const cause = failure ?? `past the nesting limit of ${limits.nesting} folders`
      const reason = `Cannot list this folder (${cause}). Fix that, or list it under \`exclude\` in tfwc.yaml.`
      findings.push({ ruleId: 'skipped-file', file: folder || '.', reason })
      return
    }
    if (folder && entries.some(({ name }) => name === outputRecord)) return
    folders.push(folder)
    const scope = scopeIn(folder, outer)
    if (!scope) return
    for (const { name, kind } of entries) {
      const path = pathOf(name)
      if (kind !== 'folder' && configName.test(name)) configs.push(path)
      if (isHidden(scope, path, kind === 'folder')) {
        hidden.push(path)
        if (kind === 'folder') hiddenFolders.push(path)
      } else if (kind === 'link') candidates.push(path)
      else if (kind === 'file') (name.startsWith('.') ? dotfiles : files).push(path)
      else if (
        name === 'node_modules' ||
        name === '.git' ||
        name.includes('.tfwc-') ||
        rules.skipped.includes(path)
      )
        continue
      else if (name.startsWith('.') && !isOpened(path)) dotFolders.push(path)
      else visit(path, scope, depth + 1)
    }
  }

  function isOpened(path: string): boolean {
    return (
      path.toLowerCase() === tfwPath.framework ||
      rules.opened.some((open) => open === path || below(path, open) !== undefined)
    )
  }

  visit('', undefined, 0)

  const links = new Map<string, string>()
  const visible = new Set(candidates.length > 0 ? files : [])
  for (const path of candidates) {
    const target = attempt(() => store.storage.realPath(path))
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
    hiddenFolders,
    ignored,
    configs,
    links,
    findings,
  }
}

/** The rule by which git ignores a path, or a folder above it, in any letter case. */
export function ignoreRuleOf({ ignored }: Listing, path: string): IgnoreRule | undefined {
  const wanted = `${path.toLowerCase()}/`
  for (const [each, rule] of ignored) if (wanted.startsWith(`${each.toLowerCase()}/`)) return rule
  return undefined
}

/** Whether a path, or a folder above it, is ignored or excluded. */
export function isHiddenFrom({ hidden }: Listing, path: string): boolean {
  return hidden.some((each) => each === path || below(each, path) !== undefined)
}

/** A rule's place, for a message. */
export function placeOfRule({ file, line, local }: IgnoreRule): string {
  return `line ${line} of ${local ?? file}`
}

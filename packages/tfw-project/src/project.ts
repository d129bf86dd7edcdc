import { readYamlFile, type YamlFile } from './check-yaml.ts'
import { type Config, readConfig } from './config.ts'
import { type Document, loadDocument, type Parser } from './document.ts'
import { draftOf } from './draft.ts'
import type { Finding } from './finding.ts'
import type { Checkout } from './git.ts'
import { type Listing, listFiles } from './listing.ts'
import { memo, steady } from './memo.ts'
import { isMarkdown, joinPath, looseKey } from './paths.ts'
import { type Settings, settingsSchema } from './settings.ts'
import { sketch } from './sketch.ts'
import type { Storage } from './storage.ts'
import { createStore } from './store.ts'

/** A live view of a project. Each file is read on first use, and again only after `refresh`. */
export interface Project {
  readonly root: string
  /** Whether the TFW contract is off. */
  readonly plain: boolean
  /** Whether Markdown that no manifest row covers is published too. */
  readonly all: boolean
  /** `tfwc.yaml`; empty while it has faults. */
  readonly settings: Settings
  /** @internal That file itself, to point messages at its lines. */
  readonly settingsFile: (YamlFile & { readonly path: string }) | undefined
  readonly config: Config
  /** @internal */
  readonly checkout: Pick<Checkout, 'folder' | 'remote' | 'branch'> | undefined
  /** @internal */
  readonly listing: Listing
  /** Every file that may be published, sorted. */
  readonly files: readonly string[]
  /** The listed file at `path`, in any letter case and with either usual extension. */
  find(path: string): string | undefined
  /** Whether this very path may be published: it is listed, and is no dotfile. */
  has(path: string): boolean
  /** Whether it is also Markdown, and no draft. */
  isPage(path: string): boolean
  /** A listed file's text. */
  document(path: string): Document | undefined
  /** A listed file's bytes, read now. Throws where the system does. */
  bytes(path: string): Uint8Array
  /** Look for changes. Returns whether there were any. */
  refresh(): boolean
}

export interface ProjectOptions {
  /** Drop the TFW contract. Default: `plain` in tfwc.yaml, else `false`. */
  readonly plain?: boolean | undefined
  /** Also publish the Markdown that no manifest row covers. Default: `all` in tfwc.yaml, else `false`. */
  readonly all?: boolean | undefined
  /** Parses the pages that are looked into. Default: a quick one in plain JavaScript. */
  readonly parser?: Parser | undefined
}

export function projectOn(storage: Storage, root: string, options: ProjectOptions): Project {
  const store = createStore(storage)
  const parser = options.parser ?? sketch
  const checkoutAt = (folder: string) => store.poll(folder, () => storage.checkout?.(folder))
  const checkout = steady(() => {
    const found = checkoutAt('')
    return found && { folder: found.folder, remote: found.remote, branch: found.branch }
  })

  /** The configs decide what is listed, so they are found without the listing. */
  function readFirst(path: string, encoding?: string): Document | undefined {
    let found = ''
    for (const [index, name] of path.split('/').entries()) {
      const kind = index === path.split('/').length - 1 ? 'file' : 'folder'
      const fits = store
        .folder(found)
        .entries.filter((entry) => entry.kind === kind && looseKey(entry.name) === looseKey(name))
      const entry = fits.find((each) => each.name === name) ?? fits[0]
      if (!entry) return undefined
      found = joinPath(found, entry.name)
    }
    return loadDocument(found, store.content(found), parser, encoding)
  }

  const ownSettings = memo(() => {
    const document = readFirst('tfwc.yaml')
    const file = document && { ...readYamlFile(document, 'invalid-config'), path: document.path }
    return { file, settings: file?.check(settingsSchema, file.value) ?? {} }
  })
  const settings = steady((): Settings => ownSettings().settings)
  const isPlain = (): boolean => options.plain || (settings().plain ?? false)
  const config = steady(() =>
    isPlain()
      ? readConfig(undefined, undefined)
      : readConfig(
          readFirst('.tfw/project_config.yaml', settings().encoding),
          readFirst('.tfw/VERSION'),
        ),
  )
  const listing = steady(() => {
    const { exclude = [], manifest = [], projects = [] } = settings()
    const tidy = (path: string): string => joinPath(path.replaceAll('\\', '/'))
    const named = manifest.map(({ source }) => tidy(source).normalize())
    return listFiles(store, {
      exclude,
      opened: [...config().containers, ...named],
      named,
      skipped: projects.map((entry) => tidy(typeof entry === 'string' ? entry : entry.path)),
      checkoutAt,
    })
  })
  const index = memo(() => {
    const { files, dotfiles } = listing()
    const all = [...files, ...dotfiles]
    return {
      visible: new Set(files),
      all: new Set(all),
      loose: new Map(all.reverse().map((path) => [looseKey(path), path])),
    }
  })
  const documents = new Map<string, () => Document | undefined>()
  const drafts = new Map<string, () => boolean>()
  const encoding = memo(() => settings().encoding)

  const project: Project = {
    root,
    get checkout() {
      return checkout()
    },
    get all() {
      return options.all || (settings().all ?? false)
    },
    get plain() {
      return isPlain()
    },
    get settings() {
      return settings()
    },
    get settingsFile() {
      return ownSettings().file
    },
    get config() {
      return config()
    },
    get listing() {
      return listing()
    },
    get files() {
      return listing().files
    },
    find: (path) => (index().all.has(path) ? path : index().loose.get(looseKey(path))),
    has: (path) => index().visible.has(path),
    isPage: (path) =>
      isMarkdown(path) &&
      project.has(path) &&
      !cached(drafts, path, () => draftOf(project, path) !== undefined),
    document: (path) =>
      cached(documents, path, () => {
        // Apart, so that a new file in the listing doesn't make every document new.
        const isListed = cached(listed, path, () => index().all.has(path))
        return isListed ? loadDocument(path, store.content(path), parser, encoding()) : undefined
      }),
    bytes(path) {
      if (!project.has(path)) throw new Error(`\`${path}\` is not a file of the project`)
      return storage.read(path)
    },
    refresh: store.refresh,
  }
  const listed = new Map<string, () => boolean>()
  return project
}

function cached<T>(cells: Map<string, () => T>, path: string, compute: () => T): T {
  let cell = cells.get(path)
  if (!cell) {
    cell = memo(compute)
    cells.set(path, cell)
  }
  return cell()
}

/** Faults in the two config files. Nothing that rests on a broken one can be trusted. */
export function configFindings(project: Project): Finding[] {
  return [...(project.settingsFile?.findings ?? []), ...project.config.findings]
}

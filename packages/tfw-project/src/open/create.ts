import { readConfig } from '../config/config.ts'
import { type Settings, settingsSchema } from '../config/settings.ts'
import { cellsByKey, once, memo as trackingMemo } from '../files/cache.ts'
import { type Listing, listFiles } from '../files/listing.ts'
import { isMarkdown, joinPath, looseKey, tidyPath } from '../files/paths.ts'
import type { Storage } from '../files/storage.ts'
import { createStore } from '../files/store.ts'
import { note, trace, unrepeatable } from '../files/trace.ts'
import { plainLayout } from '../layouts/plain.ts'
import { tfwLayout } from '../layouts/tfw.ts'
import { readYamlFile } from '../markdown/check-yaml.ts'
import { createDocument, type Document, loadDocument, type Parser } from '../markdown/document.ts'
import { defaultParser } from '../markdown/parse/parser.ts'
import { createSnippets } from '../markdown/snippets.ts'
import { marksRoot, tfwPath } from '../names/conventions.ts'
import { allows, createGate } from '../project/privacy/gate.ts'
import type { Project, ProjectGroup, ProjectOptions } from '../project/project.ts'

export function projectOn(
  storage: Storage,
  root: string,
  options: ProjectOptions,
  group: () => ProjectGroup,
): Project {
  const memo: Project['memo'] = options.once ? once : trackingMemo
  const memoByValue = <T>(compute: () => T): (() => T) => memo(compute, { byValue: true })
  const perPath = <T>(compute: (path: string) => T, keep = memo) => cellsByKey(compute, keep)
  const cache = options.cacheFor?.(root, () => project)
  /** A stored page depends on such an answer, and not on what it was worked out from. */
  const named = <T>(name: string, ask: (key: string) => T): ((key?: string) => T) => {
    const traced = cache?.named({ name }, ask) ?? ask
    return (key = '') => traced(key)
  }
  const store = createStore(storage)
  const parser = options.parser ?? defaultParser
  const checkoutAt = (folder: string) => store.poll(folder, () => storage.checkout?.(folder))
  const checkout = named(
    'checkout',
    memoByValue(() => {
      const found = checkoutAt('')
      return found && { folder: found.folder, remote: found.remote, branch: found.branch }
    }),
  )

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
    const file = document && {
      ...readYamlFile(document, 'invalid-config'),
      path: document.path,
      text: document.text,
    }
    return { file, settings: file?.check(settingsSchema, file.value) ?? {} }
  })
  const settingsText = named(
    'settingsText',
    memo(() => {
      const { path, text, findings } = ownSettings().file ?? {}
      return [path, text, findings]
    }),
  )
  // By its text, or any new file beside a config would have every page parsed again.
  const configTexts = named(
    'configTexts',
    perPath((path) => {
      const found = readFirst(path)
      return found && { path: found.path, text: found.text, findings: found.findings }
    }, memoByValue),
  )
  const isPlain = named(
    'isPlain',
    memo(() => Boolean(options.plain || options.readLayout || ownSettings().settings.plain)),
  )
  const madeLayout = memo(() => {
    const read = options.readLayout ?? (isPlain() ? plainLayout : tfwLayout)
    return read(project, (path) => {
      const found = configTexts(path)
      return found && createDocument(found.path, found.text, parser, found.findings)
    })
  })
  // A config's values may come from the environment.
  const configValues = named(
    'configValues',
    memo(() => madeLayout().config.files.map(({ value }) => value)),
  )
  function layout(): Project['layout'] {
    configValues()
    return madeLayout()
  }
  const members = named(
    'members',
    memo(() => group().members.map(({ folder, mount }) => [folder, mount])),
  )
  const settings = named(
    'settings',
    memoByValue((): Settings => layout().config.settings(ownSettings().settings)),
  )
  const config = named(
    'config',
    memoByValue(() =>
      isPlain()
        ? readConfig(undefined, undefined)
        : readConfig(readFirst(tfwPath.config, settings().encoding), readFirst(tfwPath.version)),
    ),
  )
  const listing = named(
    'listing',
    memoByValue(() => list([])),
  )
  function list(dotFolders: readonly string[]): Listing {
    const { exclude = [], manifest = [], projects = [], site } = settings()
    const tidy = (path: string): string => joinPath(path.replaceAll('\\', '/'))
    const named = manifest.map(({ source }) => tidyPath(source))
    return listFiles(store, {
      exclude,
      opened: [
        ...dotFolders,
        ...config().containers,
        ...named,
        ...(site?.static ?? []).map((path) => joinPath(tidy(path), '.well-known')),
        ...layout().files.opened,
      ],
      named,
      skipped: projects.map((entry) => tidy(typeof entry === 'string' ? entry : entry.path)),
      checkoutAt,
    })
  }
  const index = memo(() => {
    const { files, dotfiles } = listing()
    const all = [...files, ...dotfiles]
    return {
      visible: new Set(files),
      all: new Set(all),
      loose: new Map(all.reverse().map((path) => [looseKey(path), path])),
    }
  })
  const encoding = memo(() => settings().encoding)
  // Apart, so that a new file in the listing doesn't make every document new.
  const isListed = perPath((path) => index().all.has(path))
  const anyFile = perPath((path) => loadDocument(path, store.content(path), parser, encoding()))
  const loaded = perPath((path): Document | undefined => {
    const document = isListed(path) ? anyFile(path) : undefined
    const refusal = document && isMarkdown(path) && options.refuse?.(project, document)
    return refusal ? createDocument(path, '', parser, [refusal]) : document
  })

  const parserOf =
    (path: string): Parser =>
    (text) =>
      layout().syntax.parse?.(text, { path, parser, snippets: project.snippetsFor(path) }) ??
      parser(text)

  const inOwnSyntax = perPath((path) => {
    const found = loaded(path)
    if (!found || !isMarkdown(path) || !layout().pages.admits(path)) return found
    const document = createDocument(path, found.text, parserOf(path), found.findings)
    // Parsed now, so that an edit to a file that it includes makes a new document.
    if (!options.once) document.read(() => {})
    return document
  })

  const hasHistory = named(
    'history',
    () => !options.withoutHistory && (options.history || (settings().history ?? false)),
  )
  const document = (path: string) => (layout().syntax.parse ? inOwnSyntax : loaded)(path)
  const included = named('included', (path) => loaded(path)?.text)

  const project: Project = {
    root,
    isInMemory: !storage.checkout,
    parser: parserOf(''),
    memo,
    cache,
    get layout() {
      return layout()
    },
    get group() {
      if (!cache) return group()
      members()
      return trace(undefined, group)
    },
    get checkout() {
      return checkout()
    },
    get all() {
      return options.all || (settings().all ?? false)
    },
    get history() {
      return hasHistory()
    },
    get wholeCheckout() {
      return checkoutAt('')
    },
    get plain() {
      return isPlain()
    },
    get settings() {
      return settings()
    },
    get settingsFile() {
      settingsText()
      return trace(undefined, ownSettings).file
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
    find: named('find', (path) =>
      index().all.has(path) ? path : index().loose.get(looseKey(path)),
    ),
    has: named('has', (path) => index().visible.has(path)),
    isPublic: (path, use = 'unasked') => allows(secreciesOf(path), use),
    isPage: (path) => isMarkdown(path) && project.isPublic(path),
    secreciesOf: (path) => secreciesOf(path),
    document: cache?.documents(document) ?? document,
    ruleFile: anyFile,
    inDotFolders() {
      const folders = listing().dotFolders.filter(
        (path) => !/(?:^|\/)\.(?:tfwc|hg|svn|jj|venv)$/.test(path),
      )
      return list(folders).files.filter((path) => !project.has(path))
    },
    snippetsFor: (source) =>
      createSnippets(source, (name) => {
        const paths = layout().syntax.snippets.pathsOf(name, source)
        const path = paths.find(
          (each) => project.isPublic(each, 'included') && included(each) !== undefined,
        )
        return path === undefined ? undefined : trace(undefined, () => loaded(path))
      }),
    bytes(path) {
      if (!project.has(path)) throw new Error(`\`${path}\` is not a file of the project`)
      note(unrepeatable)
      return storage.read(path)
    },
    refresh: store.refresh,
    override: store.override,
  }
  const hidden = memo(() => new Set(listing().hidden))
  const secreciesOf = named(
    'secreciesOf',
    createGate(project, {
      content: store.content,
      isListed,
      isHidden: (path) => hidden().has(path),
      links: memoByValue(() => listing().links),
      configs: memoByValue(() => listing().configs),
      isMarked: memo(
        () => !options.isMember && store.folder('').entries.some(({ name }) => marksRoot(name)),
      ),
      perPath,
    }),
  )
  return project
}

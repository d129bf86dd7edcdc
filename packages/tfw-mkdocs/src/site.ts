import ignore from 'ignore'
import {
  below,
  entriesIn,
  flagOf,
  folderOf,
  isRecord,
  joinPath,
  type Listed,
  type LoadedConfig,
  loadConfig,
  type MkdocsReader,
  type MkdocsSite,
  outsideRoot,
  pathFrom,
  patternsOf,
  recordOf,
  textsOf,
} from 'tfw-project/internal'
import { configSchema } from './config/schema.ts'
import { settingsOf } from './config/settings.ts'
import { unsupportedIn } from './config/unsupported.ts'
import { parsePage } from './syntax/parse.ts'
import { syntaxOf } from './syntax/syntax.ts'

/** What the compiler opens a MkDocs site with. `path` is its config's, from the root. */
export function mkdocsReader(path: string): MkdocsReader {
  return (read) => siteOf(loadConfig(path, read))
}

function siteOf(loaded: LoadedConfig): MkdocsSite {
  const { files, value } = loaded
  const [file] = files
  const config = file.check(configSchema, value) ?? {}
  const inside = pathFrom(file, config.docs_dir ?? 'docs')
  if (inside === undefined) file.fault(['docs_dir'], `\`${config.docs_dir}\` ${outsideRoot}.`)
  const docs = inside ?? ''
  const plugins = new Map(entriesIn(value.plugins))
  const extensions = new Map(entriesIn(value.markdown_extensions))
  const theme = typeof value.theme === 'string' ? { name: value.theme } : recordOf(value.theme)
  const [overrides] = textsOf(theme.custom_dir).flatMap((folder) => pathFrom(file, folder) || [])
  const syntax = syntaxOf({ extensions, plugins, theme, file, docs })
  const patterns = [
    '.*',
    '/templates/',
    ...patternsOf(config.exclude_docs),
    ...patternsOf(config.draft_docs),
  ]
  const excluded = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns)
  const inDocs = (path: string): string => joinPath(docs, path)
  return {
    files,
    settings: settingsOf({ config, theme, plugins, docs }),
    docs,
    out: pathFrom(file, config.site_dir ?? 'site') || joinPath(folderOf(file.path), 'site'),
    theme: overrides,
    themeFiles: [theme.name === 'material' ? 'assets/images/favicon.png' : 'img/favicon.ico'],
    // The offline plugin turns them off.
    hasFolderUrls: config.use_directory_urls !== false && !plugins.has('offline'),
    opened: [
      inDocs(''),
      // Pages often include the guide for contributors from there.
      '.github',
      ...syntax.snippetFolders,
      ...(overrides ? [overrides] : []),
      ...patterns.flatMap((line) => /^!\/?([^*]+)/.exec(line)?.slice(1).map(inDocs) ?? []),
    ],
    menu: menuOf(loaded, plugins),
    findings: unsupportedIn(file, value, plugins, extensions),
    publishes(path) {
      const inner = below(docs, path)
      return (
        inner !== undefined && !excluded.ignores(inner) && !files.some((each) => each.path === path)
      )
    },
    parse: (text, page) => parsePage(text, page, syntax),
  }
}

function menuOf({ files, value: { nav } }: LoadedConfig, plugins: Listed): MkdocsSite['menu'] {
  const plugin = (['awesome-nav', 'awesome-pages'] as const).find((name) => plugins.has(name))
  const lists = plugins.get('literate-nav')
  return {
    // awesome-nav sets the config's own menu aside.
    nav:
      plugin === 'awesome-nav' || !nav
        ? undefined
        : files.find(({ value }) => isRecord(value) && value.nav),
    plugin,
    lists: lists && {
      name: textsOf(lists.nav_file)[0] ?? 'SUMMARY.md',
      startsMenu: flagOf(lists.implicit_index) ?? false,
    },
    takesAnyIndex: plugins.has('section-index'),
  }
}

import ignore from 'ignore'
import {
  below,
  folderOf,
  isRecord,
  joinPath,
  type MkdocsReader,
  type MkdocsSite,
} from 'tfw-project/internal'
import { type LoadedConfig, loadConfig, outside, pathFrom } from './config/load.ts'
import { configSchema, flagOf, type Listed, listedIn, recordOf, textsOf } from './config/schema.ts'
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
  if (inside === undefined) file.fault(['docs_dir'], `\`${config.docs_dir}\` ${outside}.`)
  const docs = inside ?? ''
  const plugins = listedIn(value.plugins)
  const extensions = listedIn(value.markdown_extensions)
  const theme = typeof value.theme === 'string' ? { name: value.theme } : recordOf(value.theme)
  const [overrides] = textsOf(theme.custom_dir).flatMap((folder) => pathFrom(file, folder) || [])
  const syntax = syntaxOf({ extensions, plugins, theme, file, docs })
  const patterns = [
    '.*',
    '/templates/',
    ...(config.exclude_docs ?? []),
    ...(config.draft_docs ?? []),
  ]
    .flatMap((lines) => lines.split('\n'))
    // Unlike git, MkDocs takes a comment after a pattern.
    .map((line) =>
      line
        .replace(/\s+#.*/, '')
        .trim()
        .normalize(),
    )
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

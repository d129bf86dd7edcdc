// What a mkdocs.yml says of its site.

import ignore from 'ignore'
import type { Settings } from 'tfw-project'
import { recordOf, textsOf } from 'tfw-project/data'
import {
  entriesIn,
  type Listed,
  type LoadedConfig,
  outsideRoot,
  pathFrom,
  patternsOf,
} from 'tfw-project/internal/mkdocs'
import type { Finding } from 'tfw-project/messages'
import { below, folderOf, joinPath } from 'tfw-project/paths'
import { type Syntax, syntaxOf } from '../syntax/syntax.ts'
import { configSchema } from './schema.ts'
import { settingsOf } from './settings.ts'
import { unsupportedIn } from './unsupported.ts'

export interface Site {
  readonly files: LoadedConfig['files']
  /** What tfwc.yaml would say for the same result. */
  readonly settings: Settings
  /** The folder of the pages, and that of the built site, from the root. */
  readonly docs: string
  readonly out: string
  /** `theme.custom_dir`, whose files but for its templates are published under those of `docs`. */
  readonly theme: string | undefined
  /** The file of the site that MkDocs's own theme would bring. */
  readonly themeIcon: string
  /** Whether `a.md` is served at `a/`, and not at `a.html`. */
  readonly hasFolderUrls: boolean
  readonly hasNav: boolean
  /** Dot folders that it reads from. */
  readonly opened: readonly string[]
  readonly plugins: Listed
  readonly syntax: Syntax
  readonly findings: readonly Finding[]
  /** Whether a file, by its path from the root, is in `docs` and is not excluded. */
  publishes(path: string): boolean
}

export function siteOf({ files, value }: LoadedConfig): Site {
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
    themeIcon: theme.name === 'material' ? 'assets/images/favicon.png' : 'img/favicon.ico',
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
    hasNav: Boolean(value.nav),
    plugins,
    syntax,
    findings: unsupportedIn(file, value, plugins, extensions),
    publishes(path) {
      const inner = below(docs, path)
      return (
        inner !== undefined && !excluded.ignores(inner) && !files.some((each) => each.path === path)
      )
    },
  }
}

// Which syntax a site has turned on.

import { textsOf } from 'tfw-project/data'
import { type ConfigFile, type Listed, type Options, pathFrom } from 'tfw-project/internal/mkdocs'
import { folderOf, joinPath } from 'tfw-project/paths'

export interface Syntax {
  /** A Markdown extension's options, by its name without `pymdownx.`. Missing where it is off. */
  readonly extensions: Listed
  readonly plugins: Listed
  readonly docs: string
  /** Where snippets are looked for, from the root. */
  readonly snippetFolders: readonly string[]
  /** Every block of code may have notes, and not only one that asks for them. */
  readonly annotatesCode: boolean
}

interface Sources {
  readonly extensions: Listed
  readonly plugins: Listed
  readonly theme: Options
  readonly file: ConfigFile
  readonly docs: string
}

const inExtra = ['abbr', 'attr_list', 'def_list', 'md_in_html']

export function syntaxOf({ extensions: listed, plugins, theme, file, docs }: Sources): Syntax {
  const extensions = new Map(
    Array.from(listed, ([name, options]) => [name.replace(/^pymdownx\./, ''), options]),
  )
  for (const name of extensions.has('extra') ? inExtra : []) extensions.set(name, {})
  const bases = textsOf(extensions.get('snippets')?.base_path)
  const snippetFolders = bases.flatMap((base) =>
    base.startsWith('$docs_dir')
      ? joinPath(docs, base.slice('$docs_dir'.length))
      : (pathFrom(file, base.replace('$config_dir', '.')) ?? []),
  )
  return {
    extensions,
    plugins,
    docs,
    // By default they start where MkDocs is run: beside the config, or at the root.
    snippetFolders: bases.length > 0 ? snippetFolders : [folderOf(file.path), ''],
    annotatesCode: textsOf(theme.features).includes('content.code.annotate'),
  }
}

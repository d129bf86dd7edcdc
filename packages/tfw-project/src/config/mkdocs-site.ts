// What the rest of the code knows of a MkDocs site. tfw-mkdocs makes it, and is loaded only for one.
import type { Root } from 'mdast'
import type { YamlFile } from '../markdown/check-yaml.ts'
import type { Document, Parser } from '../markdown/document.ts'
import type { Finding } from '../messages/finding.ts'
import type { Settings } from './settings.ts'

export const mkdocsConfig = 'mkdocs.yml'

export type ConfigFile = YamlFile & { readonly path: string }

export interface MkdocsSite {
  /** Its config, then those that it inherits from. */
  readonly files: readonly ConfigFile[]
  /** What tfwc.yaml would say for the same result. */
  readonly settings: Settings
  /** The folder of the pages, and that of the built site, from the root. */
  readonly docs: string
  readonly out: string
  /** `theme.custom_dir`, whose files but for its templates are published under those of `docs`. */
  readonly theme: string | undefined
  /** Files of the site that MkDocs's own theme would bring. */
  readonly themeFiles: readonly string[]
  /** Whether `a.md` is served at `a/`, and not at `a.html`. */
  readonly hasFolderUrls: boolean
  /** Dot folders that it reads from. */
  readonly opened: readonly string[]
  readonly menu: {
    /** The file whose `nav` is the menu. */
    readonly nav: ConfigFile | undefined
    /** The plugin whose order a folder has where no file gives one. */
    readonly plugin: 'awesome-nav' | 'awesome-pages' | undefined
    /** literate-nav's lists of links. */
    readonly lists: { readonly name: string; readonly startsMenu: boolean } | undefined
    /** Any page may be the link of its section, and not only an index. */
    readonly takesAnyIndex: boolean
  }
  readonly findings: readonly Finding[]
  /** Whether a file, by its path from the root, is in `docs` and is not excluded. */
  publishes(path: string): boolean
  parse(text: string, page: MkdocsPage): Root
}

export interface MkdocsPage {
  /** Its path from the root; '' where it is not known. */
  readonly path: string
  /** Our own dialect, which MkDocs's is built on. */
  readonly parser: Parser
  readonly isTrusted: boolean
  /** A listed file that is no draft. */
  read(path: string): Document | undefined
}

/** `read` gives a config file by its path from the root. */
export type MkdocsReader = (read: (path: string) => Document | undefined) => MkdocsSite

/** tfwc.yaml wins, key by key. */
export function mergeSettings(under: Settings, over: Settings): Settings {
  const redirects = { ...under.site?.redirects, ...over.site?.redirects }
  return {
    ...under,
    ...over,
    site: { ...under.site, ...over.site, redirects },
    nav: { ...under.nav, ...over.nav },
  }
}

// What differs between TFW's manifest, a plain folder and a MkDocs site. Others ask a project's
// layout what to do, and never which one it is. Paths are from the root.
import type { Root } from 'mdast'
import type { ConfigFile } from '../config/mkdocs-config.ts'
import type { Settings } from '../config/settings.ts'
import type { Document, Parser } from '../markdown/document.ts'
import type { Snippets } from '../markdown/snippets.ts'
import type { Finding } from '../messages/finding.ts'

export interface Layout {
  /** The conventions that come with it. */
  readonly conventions: readonly string[]
  readonly config: LayoutConfig
  readonly pages: LayoutPages
  readonly files: LayoutFiles
  readonly links: LayoutLinks
  readonly menu: LayoutMenu
  readonly syntax: LayoutSyntax
}

export interface LayoutConfig {
  /** Its own config, then those that that one inherits from. */
  readonly files: readonly ConfigFile[]
  /** What it can't do of what they ask. */
  readonly findings: readonly Finding[]
  /** The settings in force, given those of tfwc.yaml. */
  settings(own: Settings): Settings
  /** Where its config gives a value of `site`, if it does. */
  placeOf(
    key: 'logo' | 'favicon' | 'css' | 'redirects',
    value: string,
  ): Pick<Finding, 'file' | 'place'> | undefined
  /** What a new tfwc.yaml should say to have this folder published. */
  choice(): Settings
}

export interface LayoutPages {
  /** The folder that becomes the top of the site. */
  readonly home: string
  /** Markdown in a folder that it doesn't know stays unpublished, unless `all` is on. */
  readonly isSelective: boolean
  /** False for a file that it rules out, whatever the settings add. */
  admits(path: string): boolean
  /** Say where each source goes. */
  place(selection: Selection): void
  /** Where the site serves an output, not yet percent-encoded. */
  addressOf(output: string): string
  /** Why there is nothing to build. With `isLenient`, any page will do. */
  refusal(state: { readonly isEmpty: boolean; readonly isLenient: boolean }): Finding | undefined
}

/** The pages of a site, while they are chosen. The user's own rows are in it already. */
export interface Selection {
  readonly sources: readonly string[]
  /** Source to wanted output. The earlier one keeps its name in a conflict. */
  readonly pages: Map<string, string>
  /** Sources that go on from there to another output. They keep their place in the menu. */
  readonly moved: Map<string, string>
  /** Source folders that get a page though they hold none, and those that get no list of theirs. */
  readonly bare: string[]
  readonly unindexed: string[]
  /** The sources that only `all` would publish. */
  readonly uncovered: string[]
  readonly findings: Finding[]
  /** Move a folder whole, or those of `sources` that it holds. Returns whether there were any. */
  addFolder(folder: string, output: string, sources?: readonly string[]): boolean
}

export interface LayoutFiles {
  /** Dot folders that it reads from. */
  readonly opened: readonly string[]
  /** Where the site is built by default. */
  readonly out: string
  /** Folders of sources, which no site may be written into. */
  reserved(): readonly string[]
  /** Whether a file would be copied though no page uses it, if it were listed and public. */
  wouldCopy(path: string): boolean
  /** The files that are so copied, each with its path in the site. */
  copies(): (readonly [source: string, output: string])[]
  /** Whether a file that a page links to is copied. With no answer, its kind and place decide. */
  attaches(source: string): boolean | undefined
  /** What the site has in place of a missing file. */
  standIn(path: string): Found | undefined
}

/** A file of the project, or one that only another tool's theme would bring. */
export type Found = { readonly kind: 'file'; readonly path: string } | { readonly kind: 'theme' }

export interface Link {
  /** The page that it stands on, and its own path, decoded. */
  readonly source: string
  readonly path: string
  /** It stands in raw HTML. */
  readonly isHtml: boolean
  /** What lies at that path among the sources. */
  readonly lies: 'file' | 'missing' | 'other'
}

export interface LayoutLinks {
  /** What a link means, if not what lies at its path. `browse` follows a URL from its page. */
  follow(link: Link, browse: (path: string) => string | undefined): Found | undefined
  /** Whether a link that finds no file may mean something beside the site, and is left alone. */
  isBeside(path: string): boolean
  /** Whether a missing file is one that the author has, and keeps out of the repository. */
  isKeptOut(path: string): boolean
}

export interface LayoutMenu {
  /** The menu where no file gives one: that of TFW's contract, or the folders as they lie. */
  readonly base: 'contract' | 'folders'
  /** The menu file whose rules a folder with none follows. Default: that of the other folders. */
  readonly dialect?: 'nav' | 'pages'
  /**
   * The page that a section links to: its folder's index, which is made if there is none; an index
   * that the author wrote; or its first page.
   */
  readonly sectionLink: 'folder' | 'index' | 'first'
  /** The config whose `nav` is the menu. */
  readonly nav?: ConfigFile | undefined
  /** The pages whose lists of links are the menus of their folders. */
  readonly lists?: { readonly name: string; readonly startsMenu: boolean } | undefined
  /** A title that a page states other than in front matter. */
  statedTitle(document: Document): string | undefined
  /** The heading that is a page's title. */
  heading(document: Document): string | undefined
  /** What heads a page that has no heading. */
  missingHeading(own: string, inMenu: string | undefined): string
}

export interface LayoutSyntax {
  /** Parses the pages that it admits. Default: our own dialect. */
  readonly parse?: (text: string, page: PageToParse) => Root
  /** What becomes of an `<svg>` where raw HTML is not trusted. */
  readonly drawings: 'dropped' | 'images'
  readonly snippets: {
    /** Whether the parser puts them into the text, or the compiler into the finished tree. */
    readonly into: 'text' | 'tree'
    readonly mayBeDotfiles: boolean
    /** The files that a name on the page `source` may mean, the likeliest first. */
    pathsOf(name: string, source: string): readonly string[]
  }
}

export interface PageToParse {
  /** '' where it is not known. */
  readonly path: string
  /** Our own dialect, for another to build on. */
  readonly parser: Parser
  readonly snippets: Snippets
}

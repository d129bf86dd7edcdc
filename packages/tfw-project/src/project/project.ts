import type { Config } from '../config/config.ts'
import type { Settings } from '../config/settings.ts'
import type { MemoOptions } from '../files/cache.ts'
import type { Checkout } from '../files/git.ts'
import type { Listing } from '../files/listing.ts'
import type { Storage } from '../files/storage.ts'
import type { Named } from '../files/trace.ts'
import type { YamlFile } from '../markdown/check-yaml.ts'
import type { Document, Parser } from '../markdown/document.ts'
import type { Snippets } from '../markdown/snippets.ts'
import type { Finding } from '../messages/finding.ts'
import type { Layout } from './layout.ts'
import type { Secrecy, Use } from './privacy/secrecy.ts'

/** A live view of a project. Each file is read on first use, and again only after `refresh`. */
export interface Project {
  readonly root: string
  /** @internal It was made from texts, so `root` names no folder. */
  readonly isInMemory: boolean
  /** Whether the TFW contract is off. */
  readonly plain: boolean
  /** Whether Markdown that no manifest row covers is published too. */
  readonly all: boolean
  /** Whether citations are read as of the commits that wrote them. */
  readonly history: boolean
  /** `tfwc.yaml`; empty while it has faults. */
  readonly settings: Settings
  /** @internal That file itself, to point messages at its lines. */
  readonly settingsFile: (YamlFile & { readonly path: string; readonly text: string }) | undefined
  readonly config: Config
  /** @internal Which files are pages, where each goes, and how it is read. */
  readonly layout: Layout
  /** @internal */
  readonly checkout: Pick<Checkout, 'folder' | 'remote' | 'branch'> | undefined
  /** @internal All that is known of the checkout. It changes with each commit. */
  readonly wholeCheckout: Checkout | undefined
  /** @internal */
  readonly listing: Listing
  /** @internal The projects that make one site with it. */
  readonly group: ProjectGroup
  /** @internal */
  readonly parser: Parser
  /** The listed files, sorted: no dotfile, and none that is ignored or excluded. Some may be private. */
  readonly files: readonly string[]
  /** The listed file at `path`, in any letter case and with either usual extension. */
  find(path: string): string | undefined
  /** Whether this very path is among `files`. */
  has(path: string): boolean
  /** Whether a file's content may be published. Ask before you write any of it out. */
  isPublic(path: string, use?: Use): boolean
  /** @internal Every reason that it is not. */
  secreciesOf(path: string): readonly Secrecy[]
  /** Whether it is public, and Markdown. */
  isPage(path: string): boolean
  /** A listed file's text. */
  document(path: string): Document | undefined
  /** @internal Any file's text, to read rules from: also one that is hidden, or above the root. */
  ruleFile(path: string): Document | undefined
  /** @internal What puts the snippets into one page. It reads only what may be included. */
  snippetsFor(source: string): Snippets
  /** @internal The files of folders such as `.github`, which are not listed. */
  inDotFolders(): readonly string[]
  /** A listed file's bytes, read now. Throws where the system does. */
  bytes(path: string): Uint8Array
  /** Look for changes. Returns whether there were any. */
  refresh(): boolean
  /** @internal Take a text in place of a file's, or go back to the file. Returns whether it differs. */
  override(path: string, text: string | undefined): boolean
  /** @internal Cache `compute` until a file or folder that it read has changed. */
  memo<T>(compute: () => T, options?: MemoOptions): () => T
  /** @internal */
  readonly cache: ProjectCache | undefined
}

/** @internal A project's part of a cache on disk. */
export interface ProjectCache {
  /** `ask`, whose callers then depend on its answer and not on what it read. */
  named<T>(as: Named, ask: (key: string) => T): (key: string) => T
  /** `load`, whose callers then depend on what they read of each document. */
  documents(load: Project['document']): Project['document']
  /**
   * A result of an earlier run, where `given` and all that it read of the project are the same.
   * Or else `compute`'s, which must be plain data.
   */
  stored<T>(job: Job<T>): Stored<T>
  /** Plain data that the caller judges by itself: what was last kept, and a way to keep more. */
  last<T>(kind: string): readonly [value: T | undefined, keep: (value: T) => void]
}

/** @internal */
export interface Job<T> {
  readonly kind: string
  readonly key: string
  /** All that the result depends on, besides the project. */
  readonly given: string
  readonly compute: () => T
  /** A document that it parses, so that what it asks of that one need not be noted. */
  readonly own?: Document
  /** A last say on a result of an earlier run. */
  readonly holds?: ((value: T) => boolean) | undefined
}

/** @internal */
export interface Stored<T> {
  /** The same for two results only if they were made from the same. Missing where that is not known. */
  readonly stamp: string | undefined
  value(): T
}

export interface ProjectOptions {
  /** Drop the TFW contract. Default: `plain` in tfwc.yaml, else `false`. */
  readonly plain?: boolean | undefined
  /** Also publish the Markdown that no manifest row covers. Default: `all` in tfwc.yaml, else `false`. */
  readonly all?: boolean | undefined
  /** Read each citation as of the commit that wrote it. Default: `history` in tfwc.yaml, else `false`. */
  readonly history?: boolean | undefined
  /** Parses the pages that are looked into. Default: the command line's. */
  readonly parser?: Parser | undefined
  /** @internal It is read for one answer, and never refreshed. */
  readonly once?: boolean | undefined
  /** @internal What is read in place of the disk, such as a commit. Its paths are from the root. */
  readonly storage?: Storage | undefined
  /** @internal Read no history, whatever the settings say. */
  readonly withoutHistory?: boolean | undefined
  /** @internal */
  readonly cacheFor?: ((root: string, project: () => Project) => ProjectCache) | undefined
  /** @internal Why a page is not to be parsed. It is then empty, and has that finding. */
  readonly refuse?: ((project: Project, page: Document) => Finding | undefined) | undefined
  /** @internal Another project lists it under `projects`. */
  readonly isMember?: boolean | undefined
  /** @internal A layout from another package. The project is then plain. */
  readonly readLayout?: LayoutReader | undefined
}

/** @internal The layout decides what is listed, so it has `read` for its configs. */
export type LayoutReader = (
  project: Project,
  read: (path: string) => Document | undefined,
) => Layout

/** One of the projects of a site: the first, or one that `projects` in tfwc.yaml lists. */
export interface Member {
  readonly project: Project
  /** Its root, from the root of the first project. */
  readonly folder: string
  /** The folder of the site that its pages go to. */
  readonly mount: string
}

export interface ProjectGroup {
  /** The project that was opened comes first. */
  readonly members: readonly Member[]
  readonly findings: readonly Finding[]
}

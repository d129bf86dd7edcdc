import type { Project, StageOptions } from 'tfw-project'

export interface Target {
  /** The cited page, from the project's root. */
  readonly source: string
  /** Missing where the whole page is cited. */
  readonly anchor?: string | undefined
}

export interface Options extends StageOptions {
  /**
   * The URL for a target; `false` leaves the citation as text.
   * Default: the relative `.md` link that is passed as `url`.
   */
  readonly buildUrl?:
    | ((target: Target & { readonly from: string; readonly url: string }) => string | false)
    | undefined
  /** Show ⚠️ *(unresolved)* after a citation with no target. Default: tfwc.yaml's, else `true`. */
  readonly marker?: boolean | undefined
  /** Id families to leave as text, such as `['H']`. Default: tfwc.yaml's. */
  readonly ignore?: readonly string[] | undefined
  /** Prefixes that link outside, to a URL with `{id}` or `{number}`. Default: tfwc.yaml's. */
  readonly external?: Readonly<Record<string, string>> | undefined
  /** Ids that file names define, such as `{ ADR: 'docs/adr/{n}-*.md' }`. Default: tfwc.yaml's. */
  readonly families?: Readonly<Record<string, string>> | undefined
  /** Link only citations that name their task or file, or are project-wide. Default: `false`. */
  readonly qualified?: boolean | undefined
  /** Give each link a `title` with the start of what it cites. Default: `false`. */
  readonly title?: boolean | undefined
  /** Put anchors on this page's definitions. Default: `true`. */
  readonly anchors?: boolean | undefined
  /** What a later plugin puts before every id, as rehype-sanitize does. Default: `''`. */
  readonly clobberPrefix?: string | undefined
  /** @internal The caller writes the page of removed items, so citations may link to it. */
  readonly showsRemoved?: boolean | undefined
  /** Whether a page may be linked to. Default: every page that is no draft. */
  readonly include?: ((source: string, project: Project) => boolean) | undefined
}

/** The options over the project's settings. */
export function withSettings(options: Options, project: Project): Options {
  const settings = project.settings.citations
  const external = Object.entries({ ...settings?.external, ...options.external })
  return {
    ...options,
    marker: options.marker ?? settings?.marker ?? true,
    ignore: options.ignore ?? settings?.ignore,
    families: { ...settings?.families, ...options.families },
    external: Object.fromEntries(external.map(([prefix, url]) => [prefix.replace(/-$/, ''), url])),
  }
}

// What stages leave for one another on nodes and on the file. docs/stages.md describes it.
import type {} from 'mdast'
import type {} from 'vfile'

/** What a stage did to the tree, so that the same can be done to the source. Offsets are in it. */
export type SourceEdit = { readonly start: number; readonly end: number } & (
  | { readonly kind: 'replace'; readonly text: string }
  /** A link was put around the text. */
  | { readonly kind: 'link'; readonly url: string }
  /** The node here, of that `type`, got another URL. `label` is its text. */
  | { readonly kind: 'url'; readonly url: string; readonly type: string; readonly label: string }
  /** The link or image here became its `label`, or the definition went. */
  | { readonly kind: 'unlink'; readonly type: string; readonly label: string }
)

export interface PageData {
  /** The page's path from its project's root. */
  readonly source: string
  /** In the order in which they were made. */
  readonly edits: SourceEdit[]
}

declare module 'vfile' {
  interface DataMap {
    /** Set by the first stage that runs. */
    tfwPage: PageData
    /** @internal Only messages and lists are wanted, so a stage need not edit the tree. */
    tfwOnlyChecks: boolean
    /** Set by a stage that adds anchors to pages, for one that checks links to them. */
    tfwAddsAnchor: (document: import('../markdown/document.ts').Document, anchor: string) => boolean
  }
}

declare module 'mdast' {
  interface LinkData {
    /** On a link that was made from a citation. `target` is `null` where it leads outside. */
    tfwCitation?: {
      readonly text: string
      readonly target: { readonly source: string; readonly anchor?: string | undefined } | null
    }
  }
}

// What a parser may leave on the tree besides its nodes.
import type {} from 'mdast'
import type { Finding } from '../messages/finding.ts'

declare module 'mdast' {
  interface RootData {
    /** Faults that show only while the page is parsed. */
    tfwFindings?: Omit<Finding, 'file'>[]
    /** The files that its snippets came from. Their links may start from their own folders. */
    tfwIncluded?: string[]
    /** The whole tree is made of those files. */
    tfwIsSnippet?: boolean
    /** Ids that no heading and no raw HTML gives. */
    tfwAnchors?: string[]
    /** Another tool would add to the page, so an anchor that it lacks may be right. */
    tfwIsPartial?: boolean
  }
  interface HeadingData {
    /** In place of GitHub's id. */
    tfwAnchor?: string
  }
  interface ParagraphData {
    /** The title of the block that it opens. */
    tfwIsTitle?: boolean
  }
}

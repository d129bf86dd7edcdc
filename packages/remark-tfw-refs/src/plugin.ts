import type { Root } from 'mdast'
import remarkGfm from 'remark-gfm'
import { stagePage } from 'tfw-project/stage'
import type { Processor, Transformer } from 'unified'
import { writeAnchorsAsHtml } from './edit/anchors.ts'
import { reviserOf } from './history/as-written.ts'
import type { Options } from './options.ts'
import { transform } from './transform.ts'

/** Put anchors on definitions, and turn plain-text citations into links to them. */
export function remarkTfwRefs(this: Processor, given?: Options | null): Transformer<Root> {
  // Definitions are table rows, so the pipeline has to parse tables.
  this.use(remarkGfm)
  writeAnchorsAsHtml(this)
  const options = given ?? {}
  return (tree, file) => {
    const page = stagePage(tree, file, options, this)
    // History is handed in here alone. Loading it on demand would rule out `processSync`.
    transform(tree, file, page, options, () => reviserOf(page, options))
  }
}

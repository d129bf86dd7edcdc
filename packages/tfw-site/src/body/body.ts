import type { Root } from 'hast'
import type { Page } from 'tfw-compiler'
import { detailsOf, detailsOfCompilation, messageOf } from 'tfw-compiler/internal'
import { toMessage } from 'tfw-project/internal'
import { unified } from 'unified'
import { VFile } from 'vfile'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'
import { enhance, type Traits } from './enhance.ts'
import { pageToHast } from './to-hast.ts'
import { serialize } from './to-html.ts'

/** A page's own content as HTML. Throws a vfile message where a plugin of the project fails. */
export async function renderBody(
  page: Page,
  view: View,
  context: Context,
  cited: ReadonlyMap<string, number>,
): Promise<Traits & { html: string }> {
  const { project } = detailsOf(page)
  let { tree, hasRaw } = pageToHast(page, view.words)
  if (hasRaw) tree = (await import('./sanitize.ts')).parseRaw(tree, project)

  const plugins =
    detailsOfCompilation(context.compilation).members.find((member) => member.project === project)
      ?.rehype ?? []
  if (plugins.length > 0) {
    const path = page.source ?? page.output
    try {
      const file = new VFile({ path, value: page.text, data: { matter: page.frontMatter } })
      tree = (await unified()
        .use([...plugins])
        .run(tree, file)) as Root
    } catch (error) {
      const reason = `A rehype plugin of tfwc.yaml failed on this page: ${messageOf(error)}. Fix or remove the plugin.`
      throw toMessage({ ruleId: 'plugin-failed', file: path, reason })
    }
  }
  const traits = enhance(tree, page, view, context, cited)
  return {
    ...traits,
    html: serialize(tree),
  }
}

import type { Root } from 'hast'
import type { Page } from 'tfw-compiler'
import { detailsOfCompilation, failureOf, messageOf, projectOf } from 'tfw-compiler/internal/core'
import { toMessage } from 'tfw-project/messages'
import { unified } from 'unified'
import { VFile } from 'vfile'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'
import { element, text } from './element.ts'
import { enhance, type Traits } from './enhance.ts'
import { pageToHast } from './to-hast.ts'
import { serialize } from './to-html.ts'

/** A page's own content as HTML. Where that fails, a vfile message goes to `onFault`, or is thrown. */
export async function renderBody(
  page: Page,
  view: View,
  context: Context,
  cited: ReadonlyMap<string, number>,
): Promise<Traits & { html: string }> {
  try {
    const tree = await toHast(page, view, context)
    return { ...enhance(tree, page, view, context, cited), html: serialize(tree) }
  } catch (error) {
    const isMessage = error instanceof Error && 'ruleId' in error
    const message = (
      isMessage ? error : toMessage(failureOf(error, page.source ?? page.output))
    ) as VFile['messages'][number]
    if (!context.onFault) throw message
    context.onFault(message)
    // Not the page as it was before the plugin, which may be there to take text out.
    const notice = element('p', { className: ['callout', 'warning'] }, [
      text(view.words.unrendered),
    ])
    const tree: Root = { type: 'root', children: [notice] }
    return { ...enhance(tree, page, view, context, cited), html: serialize(tree) }
  }
}

async function toHast(page: Page, view: View, context: Context): Promise<Root> {
  const project = projectOf(page)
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
  return tree
}

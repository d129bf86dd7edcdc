import type { Root } from 'hast'
import { type Page, projectOf } from 'tfw-compiler'
import { detailsOfCompilation, failureOf, storedFor } from 'tfw-compiler/internal/core'
import { describeError, toMessage } from 'tfw-project/messages'
import { type Pluggable, unified } from 'unified'
import { VFile } from 'vfile'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'
import { element, text } from './element.ts'
import { enhance, type Traits } from './enhance.ts'
import { recorded, stillTells, surroundingsOf, type Told } from './surroundings.ts'
import { pageToHast } from './to-hast.ts'
import { serialize } from './to-html.ts'

interface Body extends Traits {
  readonly html: string
  readonly told: Told
}

/** It is large, and many sites have no raw HTML. */
let sanitizer: typeof import('./sanitize.ts') | undefined

/** A page's own content as HTML. Where that fails, a vfile message goes to `onFault`, or is thrown. */
export async function renderBody(
  page: Page,
  view: View,
  context: Context,
  cited: ReadonlyMap<string, number>,
): Promise<Traits & { html: string }> {
  const surroundings = surroundingsOf(page, view, context, cited)
  const finish = (tree: Root): Body => {
    const { ask, told } = recorded(surroundings)
    return { ...enhance(tree, page, view.words, ask), html: serialize(tree), told }
  }
  try {
    const project = projectOf(page)
    const { members } = detailsOfCompilation(context.compilation)
    const plugins = members.find((member) => member.project === project)?.rehype ?? []
    if (plugins.length > 0) {
      sanitizer ??= await import('./sanitize.ts')
      return finish(await runPlugins(plugins, toHast(page, view) as Root, page))
    }
    const make = (): Body | undefined => {
      const tree = toHast(page, view)
      return tree && finish(tree)
    }
    const holds = (body: Body | undefined): boolean =>
      body !== undefined && stillTells(surroundings, body.told)
    const stored = (): Body | undefined =>
      storedFor(page, 'body', make, { key: view.path, given: view.language, holds })
    const body = stored()
    if (body) return body
    sanitizer = await import('./sanitize.ts')
    return stored() as Body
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
    return finish({ type: 'root', children: [notice] })
  }
}

/** Nothing where the page has raw HTML, and the sanitiser is not loaded yet. */
function toHast(page: Page, view: View): Root | undefined {
  const { tree, hasRaw } = pageToHast(page, view.words)
  return hasRaw ? sanitizer?.parseRaw(tree, projectOf(page)) : tree
}

async function runPlugins(plugins: readonly Pluggable[], tree: Root, page: Page): Promise<Root> {
  const path = page.source ?? page.output
  try {
    const file = new VFile({ path, value: page.text, data: { matter: page.frontMatter } })
    return (await unified()
      .use([...plugins])
      .run(tree, file)) as Root
  } catch (error) {
    const reason = `A rehype plugin of tfwc.yaml failed on this page: ${describeError(error)}. Fix or remove the plugin.`
    throw toMessage({ ruleId: 'plugin-failed', file: path, reason })
  }
}

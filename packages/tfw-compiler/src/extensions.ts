// The project's own code: `plugins` in tfwc.yaml.
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { manifestOf } from 'tfw-manifest'
import type { GeneratedPage } from 'tfw-nav'
import type { Project } from 'tfw-project'
import { isRecord } from 'tfw-project/data'
import { describeError, type Finding } from 'tfw-project/messages'
import { routeOf } from 'tfw-project/paths'
import type { Pluggable, Plugin } from 'unified'

export interface Extensions {
  readonly remark: readonly Pluggable[]
  readonly rehype: readonly Pluggable[]
  readonly generated: readonly GeneratedPage[]
  readonly findings: readonly Finding[]
}

export const noExtensions: Extensions = { remark: [], rehype: [], generated: [], findings: [] }

export async function loadExtensions(project: Project): Promise<Extensions> {
  const { settings, settingsFile } = project
  if (!settings.plugins) return noExtensions
  const loaded = {
    remark: [] as Pluggable[],
    rehype: [] as Pluggable[],
    generated: [] as GeneratedPage[],
    findings: [] as Finding[],
  }
  const routes = new Set(manifestOf(project).routes.keys())
  for (const kind of ['remark', 'rehype', 'generators'] as const) {
    for (const [index, entry] of (settings.plugins[kind] ?? []).entries()) {
      const { use, options } =
        typeof entry === 'string' ? { use: entry, options: undefined } : entry
      try {
        const path = use.startsWith('.')
          ? resolve(project.root, use)
          : createRequire(join(project.root, 'tfwc.yaml')).resolve(use)
        const { default: main } = await import(pathToFileURL(path).href)
        if (typeof main !== 'function') throw new Error('its default export is not a function')
        if (kind === 'generators')
          loaded.generated.push(...checkPages(await main({ project, options }), routes))
        else loaded[kind].push(options === undefined ? main : [main as Plugin<unknown[]>, options])
      } catch (error) {
        const reason = `Cannot use \`${use}\`: ${describeError(error).replace(project.root, '.')}. Install or fix it, or remove this entry.`
        loaded.findings.push({
          ruleId: 'plugin-failed',
          file: settingsFile?.path ?? '',
          place: settingsFile?.placeOf(['plugins', kind, index]),
          reason,
        })
      }
    }
  }
  return loaded
}

function checkPages(pages: unknown, routes: Set<string>): GeneratedPage[] {
  if (!Array.isArray(pages)) throw new Error('it must return a list of pages')
  for (const page of pages) {
    if (
      !isRecord(page) ||
      ['output', 'title', 'content'].some((key) => typeof page[key] !== 'string')
    ) {
      throw new Error('each page needs `output`, `title` and `content` as strings')
    }
    const output = String(page.output)
    if (!/^(?:[\p{L}\p{N}][\p{L}\p{N}_. -]*\/)*[\p{L}\p{N}_][\p{L}\p{N}_. -]*\.md$/u.test(output)) {
      throw new Error(`the output \`${output}\` must be a plain relative path that ends in .md`)
    }
    if (routes.has(routeOf(output).toLowerCase()))
      throw new Error(`another page already goes to \`${output}\``)
    routes.add(routeOf(output).toLowerCase())
  }
  return pages
}

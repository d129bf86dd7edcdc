// Uses the exports of release 1 with their types spelt out. It is compiled, and never run.
// Add to it, and change nothing that is here.
import type { Root } from 'mdast'
import starlightTfw from 'ours/astro-tfw'
import type presetTfw from 'ours/docusaurus-preset-tfw'
import remarkPresetTfw from 'ours/remark-preset-tfw'
import remarkTfwRefs, { type Citation, type Skipped } from 'ours/remark-tfw-refs'
import * as compiler from 'ours/tfw-compiler'
import remarkTfwFrontmatter from 'ours/tfw-frontmatter'
import remarkTfwManifest, { type Attachment, manifestOf } from 'ours/tfw-manifest'
import { createMcpServer } from 'ours/tfw-mcp'
import remarkTfwNav, { buildNav, type PageNav, pagesIn, writeMenu } from 'ours/tfw-nav'
import * as projects from 'ours/tfw-project'
import { createSite } from 'ours/tfw-site'
import { serve } from 'ours/tfwc'
import { createSearch, type SearchHit } from 'tfw-site/search'
import { unified } from 'unified'
import { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'

const parser: projects.Parser = (): Root => ({ type: 'root', children: [] })
const project: projects.Project = projects.createProject({ 'a.md': '' }, { parser, root: '/a' })
const task = projects.tasksOf(projects.openProject('.', { plain: false })).all[0]
const file = new VFile()

unified()
  .use(remarkPresetTfw)
  .use(remarkTfwFrontmatter, { project })
  .use(remarkTfwManifest, { root: '.', plain: true })
  .use(remarkTfwNav, { manifest: manifestOf })
  .use(remarkTfwRefs, {
    marker: false,
    ignore: ['H'],
    external: { BUG: 'https://example.org/{id}' },
    include: (source: string, owner: projects.Project) => owner.isPage(source),
    buildUrl: ({ source, anchor, from, url }) => (anchor ? source + from + url : false),
  })

const docs: compiler.Compilation = await compiler.compile('.', { parser: 'remark', lean: true })
const live: compiler.Compiler = await compiler.createCompiler({}, { allowMissing: true })
const page = docs.pages[0] as compiler.Page
const site = await createSite(docs, { base: '/a/', offline: true })
const nav = buildNav(project, { manifest: manifestOf(project), language: 'ru' })

export const texts: (string | null | undefined)[] = [
  task && projects.summarizeTask(project, task).status,
  project.document('a.md')?.text,
  manifestOf(project).findings[0]?.reason,
  file.data.tfwOutput,
  writeMenu(nav.menu, 'mkdocs'),
  [...pagesIn(nav.menu)][0]?.page.output,
  docs.excerpt(page, 'd1')?.text,
  docs.resolve('D1', page)[0]?.target?.anchor,
  docs.citedBy({ source: 'a.md' })[0]?.before,
  docs.graph().pages[0]?.source,
  await site.html(page),
  (await serve('.', { port: 0, onBuild: ({ messages }) => messages.length })).url,
  starlightTfw({ route: '/', strict: true }).name,
]
export const citations: Citation[] | undefined = file.data.tfwCitations
export const skipped: Skipped = { line: 1, column: 1, endLine: 1, endColumn: 2, text: '', why: '' }
export const attachments: Attachment[] | undefined = file.data.tfwAttachments
export const place: PageNav | undefined = file.data.tfwNav
export const tree: Root = page.tree
export const messages: VFileMessage[] = live.check('a.md', '')
export const outputs: compiler.OutputFiles[] = [
  compiler.markdownFiles(docs, { buildUrl: ({ output, hash }) => output + hash }),
  compiler.mkdocsFiles(docs),
]
export const fault: VFileMessage | undefined = await compiler.writeOutput('a', site.files(), {
  project,
})
export const hits: readonly SearchHit[] = (await createSearch(async () => ({}))('a', 3)).hits
export const preset: Parameters<typeof presetTfw>[1] = { root: '..', docs: {} }
export const server = createMcpServer(live, { version: '1' })

// @ts-expect-error: the options are typed
await compiler.compile('.', { parser: 'other' })

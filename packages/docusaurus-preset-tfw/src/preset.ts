import { createRequire } from 'node:module'
import { join, relative, sep } from 'node:path'
import type { Root } from 'mdast'
import {
  checkOptions,
  type HostOptions,
  hostError,
  hostedPath,
  type Logger,
  markCitations,
  publish,
  type SitePage,
  siteLinker,
  targetsDigest,
} from 'tfw-host'
import { remarkAnchors } from './anchors.ts'
import { docusaurusFiles, pageUrl } from './files.ts'
import { keys } from './keys.ts'
import { onEveryPage } from './site-pages.ts'

export interface Options extends HostOptions {
  /** More options for `@docusaurus/plugin-content-docs`, such as `remarkPlugins`. */
  readonly docs?: Readonly<Record<string, unknown>> | undefined
}

/** The part of Docusaurus's `LoadContext` that we use. */
interface Context {
  readonly siteDir: string
  readonly siteConfigPath: string
  readonly generatedFilesDir: string
  readonly baseUrl: string
  readonly siteConfig: { staticDirectories: string[] }
}

const name = 'docusaurus-preset-tfw'

const targetsFile = 'targets.txt'

const logger: Logger = {
  info: (message) => console.info(`[INFO] ${message}`),
  warn: (message) => console.warn(`[WARNING] ${message}`),
  error: (message) => console.error(`[ERROR] ${message}`),
}

/** Write the project's pages, and return a docs plugin that reads them. */
export async function presetTfw(
  context: Context,
  given: Options = {},
): Promise<{ plugins: [string | (() => object), Record<string, unknown>][] }> {
  const { siteDir, generatedFilesDir, baseUrl, siteConfig } = context
  const options = checkOptions(name, siteDir, given, { docs: 'object' })
  const { route } = options
  const { docs = {} } = given
  const folder = join(generatedFilesDir, 'tfw')
  const fixed = {
    path: join(folder, 'docs'),
    sidebarPath: join(folder, 'sidebars.js'),
    routeBasePath: route || '/',
    // Else `01-plan.md` and `02-plan.md` share an id, and `_draft.md` is no page.
    numberPrefixParser: false,
    include: ['**/*.md'],
    exclude: [],
  }
  const taken = Object.keys(docs).find((key) => key in fixed)
  if (taken)
    throw hostError(
      `${name}: \`docs.${taken}\` is set by the preset. Use \`root\`, \`route\` or tfwc.yaml.`,
    )
  const plugin = findDocsPlugin(context.siteConfigPath)

  const isLive = process.env.NODE_ENV === 'development'
  const current = await publish(
    {
      name: 'Docusaurus',
      folder,
      keys,
      logger,
      isLive,
      filesOf: (compilation) =>
        docusaurusFiles(compilation, baseUrl, options).set(targetsFile, () =>
          targetsDigest(compilation, isLive),
        ),
    },
    options,
  )
  siteConfig.staticDirectories = [...siteConfig.staticDirectories, join(folder, 'static')]
  const beforeDefaultRemarkPlugins = [
    remarkAnchors,
    ...[docs.beforeDefaultRemarkPlugins ?? []].flat(),
  ]
  const inFixedFolder = (path: string): string => relative(fixed.path, path).split(sep).join('/')
  const remarkCitations =
    () =>
    (tree: Root, { path }: SitePage) => {
      const place = inFixedFolder(path)
      const page = current().pages.find(({ output }) => hostedPath(output) === place)
      if (page) markCitations(page, tree)
    }
  const remarkPlugins = [remarkCitations, ...[docs.remarkPlugins ?? []].flat()]

  const link = siteLinker(current, { logger, isLive }, options, (output) =>
    pageUrl(baseUrl, route, output),
  )
  const remarkSitePages =
    () =>
    (tree: Root, { path, value }: SitePage) => {
      if (!path.startsWith(fixed.path + sep)) link(tree, { path, value: String(value) })
    }
  const reader = () => ({
    name,
    getClientModules: () =>
      options.previews === false
        ? []
        : ['reader.css', 'client.js'].map((file) => join(folder, file)),
    configureWebpack: () => ({
      plugins: options.citations ? [onEveryPage(remarkSitePages, join(folder, targetsFile))] : [],
    }),
  })
  return {
    plugins: [
      [plugin, { id: 'tfw', ...docs, ...fixed, beforeDefaultRemarkPlugins, remarkPlugins }],
      [reader, { id: String(docs.id ?? 'tfw') }],
    ],
  }
}

/** The site's own copy, which a strict package manager shows only to the classic preset. */
function findDocsPlugin(siteConfigPath: string): string {
  const plugin = '@docusaurus/plugin-content-docs'
  const find = (id: string, from: string | undefined): string | undefined => {
    try {
      return from && createRequire(from).resolve(id)
    } catch {
      return undefined
    }
  }
  const found =
    find(plugin, siteConfigPath) ?? find(plugin, find('@docusaurus/preset-classic', siteConfigPath))
  if (!found) throw hostError(`${name}: The site needs \`${plugin}\`. Install it.`)
  return found
}

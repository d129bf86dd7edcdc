import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  attachmentFiles,
  checkOptions,
  type HostOptions,
  markCitations,
  publish,
  siteLinker,
  targetsDigest,
} from 'tfw-host'
import { serveAttachments, writeFiles } from './attachments.ts'
import { fileOf, pageUrl, redirectsIn, sidebarFile, sidebarOf, starlightFiles } from './files.ts'
import { keysFor } from './keys.ts'
import { addTransform } from './processor.ts'
import type { StarlightPlugin } from './starlight.ts'

export type Options = HostOptions

const name = 'astro-tfw'
const targetsFile = 'targets.txt'

/** A Starlight plugin that adds the project's pages to the `docs` collection and the sidebar. */
export function starlightTfw(given: Options = {}): StarlightPlugin {
  return {
    name,
    hooks: {
      async 'config:setup'({ config, astroConfig, command, logger, updateConfig, addIntegration }) {
        const options = checkOptions(name, fileURLToPath(astroConfig.root), given)
        // It only serves what was built.
        if (command === 'preview') return
        const { route, citations, previews = true } = options
        // Starlight's loader reads no other folder, and skips hidden ones.
        const folder = join(fileURLToPath(astroConfig.srcDir), 'content/docs/tfw-generated')
        const isLive = command === 'dev'
        const digestOf = (compilation: Parameters<typeof targetsDigest>[0]): string =>
          citations ? `${citations}-${targetsDigest(compilation, isLive)}` : 'marks'
        const current = await publish(
          {
            name: 'Starlight',
            folder,
            keys: keysFor(options.sanitize),
            logger,
            isLive,
            filesOf: (compilation) =>
              starlightFiles(compilation, astroConfig, options).set(targetsFile, () =>
                digestOf(compilation),
              ),
          },
          options,
        )
        const importOf = (file: string): string => join(folder, file).split(sep).join('/')
        // With no sidebar of its own, a site lists all its pages; ours are hidden from that list.
        const own = config.sidebar ?? [{ autogenerate: { directory: '' } }]
        updateConfig({ sidebar: [...own, ...sidebarOf(current(), route)] })
        if (previews)
          updateConfig({ customCss: [importOf('reader.css'), ...(config.customCss ?? [])] })

        const link = siteLinker(current, { logger, isLive }, options, (output) =>
          pageUrl(astroConfig, route, output),
        )
        const transform: Parameters<typeof addTransform>[1] = (tree, file, frontMatter) => {
          const place = relative(folder, file.path).split(sep).join('/')
          const page = current().pages.find(({ output }) => fileOf(output) === place)
          if (page) markCitations(page, tree)
          else if (citations && frontMatter.citations !== false) link(tree, file)
        }
        addIntegration({
          name,
          hooks: {
            'astro:config:setup'({ config: { markdown }, addWatchFile, injectScript }) {
              // These are config, so a change takes a restart, which Astro does for a watched file.
              for (const file of [sidebarFile, targetsFile]) addWatchFile(join(folder, file))
              if (!addTransform(markdown?.processor, transform, digestOf(current())))
                logger.warn("Previews and `citations` need Astro's satteri or unified processor.")
              const script = `import { update } from ${JSON.stringify(importOf('reader.js'))}; update(); document.addEventListener('astro:page-load', update)`
              if (previews) injectScript('page', script)
            },
            'astro:server:setup': ({ server }) => {
              server.middlewares.use(serveAttachments(current, astroConfig.base, route))
            },
            async 'astro:build:done'({ dir }) {
              await writeFiles(attachmentFiles(current()), join(fileURLToPath(dir), route))
              await writeFiles(redirectsIn(current(), astroConfig, route), fileURLToPath(dir))
            },
          },
        })
      },
    },
  }
}

import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkOptions, type HostOptions, publish } from 'tfw-host'
import { copyAttachments, serveAttachments } from './attachments.ts'
import { sidebarFile, sidebarOf, starlightFiles } from './files.ts'
import { keys } from './keys.ts'
import type { StarlightPlugin } from './starlight.ts'

export type Options = HostOptions

const name = 'astro-tfw'

/** A Starlight plugin that adds the project's pages to the `docs` collection and the sidebar. */
export function starlightTfw(given: Options = {}): StarlightPlugin {
  return {
    name,
    hooks: {
      async 'config:setup'({ config, astroConfig, command, logger, updateConfig, addIntegration }) {
        const options = checkOptions(name, fileURLToPath(astroConfig.root), given)
        // It only serves what was built.
        if (command === 'preview') return
        const { route } = options
        // Starlight's loader reads no other folder, and skips hidden ones.
        const folder = join(fileURLToPath(astroConfig.srcDir), 'content/docs/tfw-generated')
        const current = await publish(
          {
            name: 'Starlight',
            folder,
            keys,
            logger,
            isLive: command === 'dev',
            filesOf: (compilation) => starlightFiles(compilation, astroConfig, route),
          },
          options,
        )
        // With no sidebar of its own, a site lists all its pages; ours are hidden from that list.
        const own = config.sidebar ?? [{ autogenerate: { directory: '' } }]
        updateConfig({ sidebar: [...own, ...sidebarOf(current(), route)] })
        addIntegration({
          name,
          hooks: {
            // The sidebar is config, so a new one takes a restart, which Astro does for this file.
            'astro:config:setup': ({ addWatchFile }) => addWatchFile(join(folder, sidebarFile)),
            'astro:server:setup': ({ server }) => {
              server.middlewares.use(serveAttachments(current, astroConfig.base, route))
            },
            'astro:build:done': ({ dir }) =>
              copyAttachments(current(), join(fileURLToPath(dir), route)),
          },
        })
      },
    },
  }
}

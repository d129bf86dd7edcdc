// The parts of Starlight's and Astro's APIs that we use, so that our types need neither.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Logger } from 'tfw-host'

export interface MarkdownProcessor {
  /** satteri has the first list, and unified the second. */
  readonly options?: { readonly mdastPlugins?: unknown[]; readonly remarkPlugins?: unknown[] }
}

export interface AstroConfig {
  readonly markdown?: { readonly processor?: MarkdownProcessor }
  readonly root: URL
  readonly srcDir: URL
  readonly base: string
  readonly trailingSlash: string
  readonly build: { readonly format: string }
}

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(context: {
      readonly config: AstroConfig
      addWatchFile(path: string): void
      injectScript(stage: 'page', code: string): void
    }): void
    'astro:server:setup'(context: {
      server: { middlewares: { use(middleware: Middleware): unknown } }
    }): void
    'astro:build:done'(context: { dir: URL }): Promise<void>
  }
}

export interface StarlightPlugin {
  name: string
  hooks: {
    'config:setup'(context: {
      readonly config: {
        readonly sidebar?: readonly unknown[] | undefined
        readonly customCss?: readonly string[] | undefined
      }
      readonly astroConfig: AstroConfig
      readonly command: string
      readonly logger: Logger
      updateConfig(config: object): void
      addIntegration(integration: Integration): void
    }): Promise<void>
  }
}

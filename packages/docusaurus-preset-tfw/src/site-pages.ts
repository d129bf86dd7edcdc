// The site's own docs, blog and pages belong to other plugins, which a preset can't give options.
// So a remark plugin is added where they all meet: in the bundler's rules for Docusaurus's loader.

interface LoaderOptions {
  readonly remarkPlugins?: readonly unknown[]
  readonly dependencies?: readonly string[]
}

interface Rule {
  readonly use?: unknown
}

interface Compiler {
  readonly options: { readonly module: { readonly rules: readonly (Rule | undefined)[] } }
}

/** A bundler plugin that runs `plugin` on all Markdown and MDX, and again when `dependency` changes. */
export function onEveryPage(
  plugin: unknown,
  dependency: string,
): { apply(compiler: Compiler): void } {
  return {
    apply({ options }) {
      const items = options.module.rules.flatMap((rule) => [rule?.use ?? []].flat())
      for (const item of items as { loader?: string; options?: LoaderOptions }[]) {
        if (!/@docusaurus[\\/]mdx-loader[\\/]/.test(item.loader ?? '')) continue
        const { remarkPlugins = [], dependencies = [] } = item.options ?? {}
        if (remarkPlugins.includes(plugin)) continue
        // The processors were made from the old options. Given none, the loader makes its own.
        const changes = {
          processors: undefined,
          remarkPlugins: [...remarkPlugins, plugin],
          dependencies: [...dependencies, dependency],
        }
        item.options = { ...item.options, ...changes }
      }
    },
  }
}

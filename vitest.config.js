import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url)).replaceAll('\\', '/')
const name = '(tfw-[a-z]+|remark-tfw-refs|remark-preset-tfw)'

export default defineConfig({
  resolve: {
    // Tests import the packages by name and get their sources.
    alias: [
      { find: new RegExp(`^${name}$`), replacement: `${packages}/$1/src/index.ts` },
      { find: new RegExp(`^${name}/([a-z/]+)$`), replacement: `${packages}/$1/src/$2.ts` },
      { find: /^#testing$/, replacement: `${packages}/../test/support/index.js` },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.js', 'test/*.test.js', 'test/privacy/*.test.js'],
    // Else each run of the command would leave its results in the user's own cache.
    globalSetup: 'test/support/cache-folder.js',
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Only what runs in the tests' own process is seen, so the command line and the hosts are not.
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['packages/tfwc/**', 'packages/tfw-{mcp,lsp}/**'],
      reporter: ['text-summary'],
      reportOnFailure: true,
      thresholds: {
        lines: 90,
        branches: 80,
        'packages/{remark-tfw-refs,tfw-nav}/src/**': { lines: 95, branches: 85 },
      },
    },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})

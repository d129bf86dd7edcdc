import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url)).replaceAll('\\', '/')
const name = '(tfw-[a-z]+|remark-tfw-refs|remark-preset-tfw)'

export default defineConfig({
  resolve: {
    // Tests import the packages by name and get their sources.
    alias: [
      { find: new RegExp(`^${name}$`), replacement: `${packages}/$1/src/index.ts` },
      { find: new RegExp(`^${name}/([a-z]+)$`), replacement: `${packages}/$1/src/$2.ts` },
      { find: /^#testing$/, replacement: `${packages}/../scripts/testing/index.js` },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.js', 'scripts/testing/*.test.js'],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})

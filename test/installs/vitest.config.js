import { defineConfig } from 'vitest/config'
import base from '../../vitest.config.js'

export default defineConfig({
  ...base,
  test: {
    include: ['test/installs/*.test.js'],
    maxWorkers: '100%',
    testTimeout: 360_000,
    hookTimeout: 480_000,
  },
})

// Builds each example in its real host. The packages must be built first.
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { startVitest } from 'vitest/node'

if (!existsSync(new URL('../../packages/tfwc/dist/bin.js', import.meta.url))) {
  console.error('The packages are not built. Run `pnpm build` first.')
  process.exit(2)
}

const vitest = await startVitest('test', process.argv.slice(2), {
  config: fileURLToPath(new URL('vitest.config.js', import.meta.url)),
  watch: false,
})
await vitest.close()

const modules = vitest.state.getTestModules()
const states = modules.flatMap((each) =>
  [...each.children.allTests()].map((test) => test.result().state),
)
const passed = states.filter((state) => state === 'passed').length
// A test whose set-up failed is skipped, and a file that did not load has no tests at all.
const failed =
  states.length -
  passed +
  modules.filter((each) => each.errors().length > 0 && each.children.size === 0).length +
  vitest.state.getUnhandledErrors().length
console.log(`${passed} passed, ${failed} failed`)
process.exit(failed > 0 || passed === 0 || process.exitCode ? 1 : 0)

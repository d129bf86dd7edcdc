// Runs on every install, and is what builds the package for an install from git.
import { existsSync } from 'node:fs'

// Under `npm install -g git+…`, npm before 12 leaves the clone without its dependencies.
if (existsSync(new URL('../node_modules/esbuild', import.meta.url))) await import('./bundle.js')
else {
  console.error(`tfwc cannot be built, as npm has not installed its build tools.
To install it globally from git, take two steps:
  npm pack git+<URL>
  npm install -g ./<the file that it wrote>`)
  process.exitCode = 1
}

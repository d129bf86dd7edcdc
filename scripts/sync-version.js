// Changesets leaves the root package alone, but a git install shows its version.
import { readFileSync, writeFileSync } from 'node:fs'

const read = (path) => JSON.parse(readFileSync(path, 'utf8'))
const { version } = read('packages/tfwc/package.json')
writeFileSync(
  'package.json',
  `${JSON.stringify({ ...read('package.json'), version }, undefined, 2)}\n`,
)

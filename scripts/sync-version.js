// Changesets leaves the root package alone, but a git install shows its version, and the manual
// names tarballs by it.
import { readFileSync, writeFileSync } from 'node:fs'

const read = (path) => JSON.parse(readFileSync(path, 'utf8'))
const { version } = read('packages/tfwc/package.json')
writeFileSync(
  'package.json',
  `${JSON.stringify({ ...read('package.json'), version }, undefined, 2)}\n`,
)
const page = 'docs/getting-started.md'
writeFileSync(page, readFileSync(page, 'utf8').replace(/(?<=-)[\d.]+(?=\.tgz)/g, version))

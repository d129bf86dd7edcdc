import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readTree, repository } from '#testing'
import { settingsJsonSchema } from '../../packages/tfwc/src/schema.ts'

/** A package imports only from the layers before its own. */
const layers = [
  ['tfw-project'],
  ['tfw-manifest', 'tfw-frontmatter', 'remark-tfw-refs', 'tfw-nav'],
  ['remark-preset-tfw'],
  ['tfw-compiler'],
  ['tfw-site', 'tfw-mcp', 'docusaurus-preset-tfw', 'astro-tfw'],
  ['tfwc'],
]
const layerOf = (name) => layers.findIndex((layer) => layer.includes(name))
const read = (path) => readFileSync(join(repository, path), 'utf8')
const names = readdirSync(join(repository, 'packages'))
const manifestOf = (name) => JSON.parse(read(`packages/${name}/package.json`))

function importsOf(name) {
  const source = Object.values(readTree(join(repository, 'packages', name, 'src'))).join('\n')
  const found = source.matchAll(
    /(?:^(?:import|export|\}).* from |^declare module |import\(|require\(|url\)\(|url\)\.resolve\(\s*)'((?:@[\w-]+\/)?\w[\w.:-]*)/gm,
  )
  return [...new Set(Array.from(found, ([, imported]) => imported))]
}

test.each(names)('%s imports only from above, and lists just what it imports', (name) => {
  const imports = importsOf(name).filter((each) => !each.startsWith('node:'))
  expect(layerOf(name)).toBeGreaterThanOrEqual(0)
  expect(imports.filter((each) => layerOf(each) >= layerOf(name))).toEqual([])
  expect(imports.sort()).toEqual(
    Object.keys(manifestOf(name).dependencies)
      .map((each) => each.replace('@types/', ''))
      .sort(),
  )
})

test.each(layers.slice(1, 3).flat())(
  '%s leaves the disk to tfw-project, and needs no native binary',
  (name) => {
    expect(
      importsOf(name).filter((each) => /^node:(?:fs|child_process)|satteri/.test(each)),
    ).toEqual([])
  },
)

test('the root package depends on what its packages do, and exports each of them', () => {
  const root = JSON.parse(read('package.json'))
  const theirs = names
    .flatMap((name) => Object.entries(manifestOf(name).dependencies))
    .filter(([name]) => layerOf(name) < 0)
  expect(theirs.filter(([name, range]) => root.dependencies[name] !== range)).toEqual([])
  expect(
    Object.keys(root.dependencies).filter((name) => !theirs.some(([each]) => each === name)),
  ).toEqual([])
  expect(Object.keys(root.exports)).toEqual(
    expect.arrayContaining(names.map((name) => (name === 'tfwc' ? '.' : `./${name}`))),
  )
  expect(root.version).toBe(manifestOf('tfwc').version)
})

test('the published schema is that of the settings (`vitest run -u` writes it)', async () => {
  await expect(settingsJsonSchema()).toMatchFileSnapshot(
    join(repository, 'packages/tfwc/schema.json'),
  )
})

test('the lockfile names no registry', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/:\/\//)
})

// What the bundles of the root package and of the editor extension share.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = join(dirname(fileURLToPath(import.meta.url)), '..')
export const own = readdirSync(join(root, 'packages'))

/** Our own packages are taken from their sources, so this needs no other build before it. */
export const ownSources = {
  name: 'own-sources',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(${own.join('|')})(/|$)`) }, ({ path }) => {
      const [, name, entry = 'index'] = /^([^/]+)(?:\/(.+))?/.exec(path)
      return { path: join(root, 'packages', name, 'src', `${entry}.ts`) }
    })
  },
}

export function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  )
  const texts = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(resolve(root, folder, 'package.json'), 'utf8'),
    )
    const file = readdirSync(resolve(root, folder)).find((each) => /^licen[cs]e/i.test(each))
    return `${name} ${version} (${license})\n\n${file ? readFileSync(resolve(root, folder, file), 'utf8') : ''}`
  })
  return texts.sort().join('\n----\n\n')
}

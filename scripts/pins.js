// What the bundled command needs beside it.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { root } from './bundling.js'

/** A native binary, and packages from which a run picks files by name. */
export const loadedByCommand = ['@mermaid-js/tiny', 'highlight.js', 'satteri', 'temml']

/** The installed version of each package, and of all that it depends on, so that none floats. */
export function pinsOf(names, from = root) {
  const pins = names.map((name) => {
    const path = createRequire(join(from, 'package.json'))
      .resolve.paths(name)
      .map((modules) => join(modules, name))
      .find(existsSync)
    const { version, dependencies = {} } = JSON.parse(
      readFileSync(join(path, 'package.json'), 'utf8'),
    )
    return { [name]: version, ...pinsOf(Object.keys(dependencies), realpathSync(path)) }
  })
  return Object.assign({}, ...pins)
}

// What the packages export, as the compiler reads it from the declarations that the build emits.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { API, SymbolFlags } from 'typescript/sync'
import { repository } from './projects.js'

/** Lines such as `tfw-nav Options` and `tfw-nav Options.root`, less the `@internal` members. */
export function declaredExports() {
  const { exports } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  const entries = Object.entries(exports)
    .filter(([, { types }]) => types)
    .map(([subpath, { types }]) => [subpath.slice(2) || 'tfwc', join(repository, types)])
  const api = new API({ cwd: repository })
  try {
    const [{ checker }] = api
      .createSnapshot({ openProjects: [join(repository, 'test/types/tsconfig.json')] })
      .getProjects()
    const isOurs = ({ declarations }) =>
      declarations.some(({ path }) => path.includes('/dist/types/'))
    const isInternal = (member) =>
      checker.getJsDocTagsOfSymbol(member).some(({ name }) => name === 'internal')
    const membersOf = (exported) => {
      const symbol =
        exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      if (!(symbol.flags & SymbolFlags.Type)) return []
      return checker
        .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
        .filter((member) => isOurs(member) && !isInternal(member))
    }
    return entries.flatMap(([name, path]) =>
      checker
        .getExportsOfModule(checker.getSymbolOfSourceFile(path))
        .flatMap((exported) => [
          `${name} ${exported.name}`,
          ...membersOf(exported).map((member) => `${name} ${exported.name}.${member.name}`),
        ]),
    )
  } finally {
    api.close()
  }
}

// The types of the root package: each package's declarations, importing one another by path.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

export function writeDeclarations(root, packages) {
  const out = join(root, 'dist/types')
  const config = join(root, 'dist/tsconfig.json')
  const paths = Object.fromEntries(
    packages.flatMap((name) => [
      [name, [`../packages/${name}/src/index.ts`]],
      [`${name}/*`, [`../packages/${name}/src/*.ts`]],
    ]),
  )
  const compilerOptions = {
    emitDeclarationOnly: true,
    rootDir: '../packages',
    outDir: 'types',
    noCheck: true,
    paths,
  }
  writeFileSync(
    config,
    JSON.stringify({
      extends: '../tsconfig.base.json',
      compilerOptions,
      include: ['../packages/*/src'],
    }),
  )
  execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', config], {
    stdio: 'inherit',
  })
  rmSync(config)

  const ownImport = new RegExp(
    `(?<=(?:from |import\\())['"](${packages.join('|')})(?:/([\\w/]+))?['"]`,
    'g',
  )
  for (const path of readdirSync(out, { recursive: true }).filter((each) =>
    each.endsWith('.d.ts'),
  )) {
    const byPath = (_, name, entry = 'index') =>
      `'./${relative(dirname(path), join(name, 'src', entry)).replaceAll('\\', '/')}.js'`
    writeFileSync(join(out, path), readFileSync(join(out, path), 'utf8').replace(ownImport, byPath))
  }
}

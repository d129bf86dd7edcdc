import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { artifact, idFamily, tfwPath } from 'tfw-project/tfw'
import { describe, expect, test } from 'vitest'
import { readTree, repository } from '#testing'
import { settingsJsonSchema } from '../packages/tfwc/src/schema.ts'

/** A package imports only from the layers before its own. */
const layers = [
  ['tfw-project'],
  ['tfw-manifest', 'tfw-frontmatter', 'remark-tfw-refs', 'tfw-nav', 'tfw-mkdocs'],
  ['remark-preset-tfw'],
  ['tfw-compiler', 'tfw-search'],
  ['tfw-site', 'tfw-mcp', 'tfw-lsp', 'tfw-host'],
  ['tfwc', 'docusaurus-preset-tfw', 'astro-tfw'],
]
const layerOf = (name) => layers.findIndex((layer) => layer.includes(name))
const read = (path) => readFileSync(join(repository, path), 'utf8')
const names = readdirSync(join(repository, 'packages'))
const manifestOf = (name) => JSON.parse(read(`packages/${name}/package.json`))

const sourcesOf = (name) => readTree(join(repository, 'packages', name, 'src'))
const dependenciesOf = (name) => ({
  ...manifestOf(name).dependencies,
  ...manifestOf(name).optionalDependencies,
})

/** For each source file, the files of its own package that it imports, for types too. */
function filesImportedIn(name) {
  return new Map(
    Object.entries(sourcesOf(name)).map(([path, text]) => [
      path,
      (text.match(/(?<=(?:from |import\()')\.[^']+\.ts/g) ?? []).map((each) =>
        posix.join(posix.dirname(path), each),
      ),
    ]),
  )
}

function importsOf(name) {
  const source = Object.values(sourcesOf(name)).join('\n')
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
    Object.keys(dependenciesOf(name))
      .map((each) => each.replace('@types/', ''))
      .sort(),
  )
})

test.each(layers.slice(1, 3).flat())(
  '%s leaves the disk, the parser and the signals to tfw-project',
  (name) => {
    expect(
      importsOf(name).filter((each) => /^node:(?:fs|child_process)|satteri|signals/.test(each)),
    ).toEqual([])
  },
)

test('tfw-search imports none of our packages, and nothing of Node', () => {
  expect(
    importsOf('tfw-search').filter((each) => names.includes(each) || /^node:/.test(each)),
  ).toEqual([])
})

/** The source files that match, comments aside. */
const filesWith = (pattern) =>
  names.flatMap((name) =>
    Object.entries(sourcesOf(name))
      .filter(([, text]) => pattern.test(text.replace(/\/\*\*[\s\S]*?\*\/|\/\/ .*/g, '')))
      .map(([path]) => `${name}/${path}`),
  )

test.each([
  ['signals', /signals-core|\bSignal\b/, /^tfw-project\/files\/(?:cache|store)\.ts$/],
  [
    'flags, terminals and exit codes',
    /commander|process\.(?:argv|exit|stdout|stderr)|isTTY/,
    /^tfwc\/|^tfw-lsp\/server\.ts$/,
  ],
  ['other programs', /child_process/, /^tfw-project\/history\/git\.ts$/],
  ['Russian words', /[а-я]{3}/, /languages(?:\/\w+)?\.ts$/],
  ['the code of a language', /\bru\b(?!`)/, /languages\/\w+\.ts$/],
])('%s stay in their own files', (_, pattern, own) => {
  const files = filesWith(pattern)
  expect(files.length).toBeGreaterThan(0)
  expect(files.filter((path) => !own.test(path))).toEqual([])
})

test("TFW's files, artifacts and families are spelt in one file", () => {
  const escaped = (name) => name.replaceAll('.', '\\.')
  // The others, such as `README.md` or `tasks`, are everybody's words.
  const files = Object.values(tfwPath).filter(
    (path) => /^\.|^[A-Z_-]+\.md$/.test(path) && !/^README/.test(path),
  )
  const codes = [...Object.values(artifact), ...Object.values(idFamily)].filter(
    (code) => code.length > 1,
  )
  const spelt = new RegExp(
    `${files.map((path) => `${escaped(path.replace(/\.md$/, ''))}\\b`).join('|')}|(?<=['"|:^])(?:${codes.join('|')})(?=-?['"|)#$]|\\\\)`,
  )
  // A language's table says how people write them.
  expect(filesWith(spelt).filter((path) => !path.includes('/languages/'))).toEqual([
    'tfw-project/names/conventions.ts',
  ])
})

test('nothing asks the locale or draws lots', () => {
  expect(filesWith(/localeCompare|toLocale|\bIntl\b|Math\.random/)).toEqual([])
})

test.each(names)('%s pins the packages whose private code it imports', (name) => {
  const source = Object.values(sourcesOf(name)).join('\n')
  const shared = new Set(source.match(/(?<=')[\w-]+(?=\/(?:internal[\w/]*|watch)')/g))
  if (/frontmatter|mcp|lsp|astro|docusaurus/.test(name)) expect([...shared]).toEqual([])
  expect([...shared].filter((each) => dependenciesOf(name)[each] !== 'workspace:*')).toEqual([])
})

test('few files import a private subpath', () => {
  const mostPrivate = 0.2
  const all = names.flatMap((name) => Object.keys(sourcesOf(name)))
  expect(filesWith(/'[\w-]+\/internal[\w/-]*'/).length).toBeLessThanOrEqual(
    all.length * mostPrivate,
  )
})

describe("outside the resolver, TFW's knowledge stays in `tfw/`", () => {
  const generic = /^tfw-(?:nav|manifest|site|search|compiler|mkdocs|frontmatter|host)\/(?!tfw\/)/
  // Authoring and diff write and compare TFW's own citations.
  const others = (pattern) =>
    filesWith(pattern).filter((path) => generic.test(path) && !/\/(?:authoring|diff)\//.test(path))

  test('no other file knows of phases, iterations or revisions', () => {
    expect(filesWith(/phase/i)).toContain('tfw-nav/tfw/contract.ts')
    expect(others(/\bphases?\b|\biteration\b|\brevision\b|\bstageOf\b/)).toEqual([])
  })

  test("few import TFW's names", () => {
    const namesTfw = [
      // Whether pages have rows to cite.
      'tfw-compiler/compile-page.ts',
      // The folder that marks a root.
      'tfw-compiler/output/guard.ts',
      'tfw-compiler/watch.ts',
    ]
    expect(
      others(/tfw-project\/(?:internal\/)?tfw'|\btasksOf\b/).filter(
        (path) => !namesTfw.includes(path),
      ),
    ).toEqual([])
  })

  test.each([
    ['tfw-manifest', ['framework.ts']],
    ['tfw-nav', ['contract.ts']],
    [
      'tfw-compiler',
      ['claims.ts', 'describe.ts', 'fields.ts', 'links.ts', 'mount.ts', 'pages.ts', 'tasks.ts'],
    ],
    ['tfw-site', ['shared-ids.ts', 'task-picture.ts', 'task-strip.ts']],
  ])('%s reaches it only through %j', (name, doors) => {
    const isEntry = /^(?:index|internal|authoring)\b/
    const reached = [...filesImportedIn(name)]
      .filter(([path]) => !path.startsWith('tfw/') && !isEntry.test(path))
      .flatMap(([, all]) => all.filter((each) => each.startsWith('tfw/')))
    expect([...new Set(reached)].sort()).toEqual(doors.map((door) => `tfw/${door}`))
  })
})

test('compiling a project imports nothing of authoring, backlinks or search', () => {
  const imported = filesImportedIn('tfw-compiler')
  const reached = new Set(['compiler.ts'])
  for (const path of reached) for (const next of imported.get(path)) reached.add(next)
  expect(reached).toContain('member.ts')
  expect([...reached].filter((path) => /^(?:authoring|trace|search)\//.test(path))).toEqual([])
})

test('no entry passes on all that a file has', () => {
  expect(filesWith(/^export (?:type )?\*/m)).toEqual([])
})

test.each(names)('%s has no circle of imports', (name) => {
  const imported = filesImportedIn(name)
  const cleared = new Set()
  const circles = []
  const visit = (path, way) => {
    if (way.includes(path)) circles.push([...way.slice(way.indexOf(path)), path].join(' → '))
    else if (!cleared.has(path)) for (const next of imported.get(path)) visit(next, [...way, path])
    cleared.add(path)
  }
  for (const path of imported.keys()) visit(path, [])
  expect(circles).toEqual([])
})

test.each([
  [
    'tfw-project',
    [
      'languages',
      'names',
      'messages',
      'files',
      'markdown',
      'config',
      'project',
      'tfw',
      'layouts',
      'open',
      'history',
      'stage',
    ],
  ],
  ['remark-tfw-refs', ['definitions', 'scan', 'scope', 'tfw conventions', 'history', 'edit']],
])('in %s, a folder imports only those before it', (name, order) => {
  const placeOf = (path) => order.findIndex((each) => each.split(' ').includes(path.split('/')[0]))
  const wrong = [...filesImportedIn(name)]
    .filter(([path]) => /^(?!internal\/).*\//.test(path))
    .flatMap(([path, all]) =>
      all
        // An index is read with no project in hand, so its reader takes the conventions' habits.
        .filter((each) => placeOf(each) > placeOf(path) && each !== 'conventions/habits.ts')
        .map((each) => `${path} → ${each}`),
    )
  expect(wrong).toEqual([])
})

test('only the layouts, what chooses one, and the flags ask which layout a project has', () => {
  const asks =
    /(?<!flags|options|choice)\.(?:plain|mkdocs)\b(?!['.-])|\b(?:plain|mkdocs)\b[^{}]*\} = \w*[pP]roject\b|\b(?:plain|mkdocs)\b[^{}]*\}: Project\b|\b(?:isMkdocs\w*|readLayout|(?:plain|tfw)Layout|mkdocsReader)\b/
  const mayAsk = [
    /^tfw-project\/(?:layouts|open)\//,
    /^tfw-mkdocs\//,
    /^tfw-compiler\/open\.ts$/,
    // They declare or pass on what those use.
    /^tfw-project\/(?:project\/project|internal\/project)\.ts$/,
    // `--plain` in a new workflow, unless tfwc.yaml says so.
    /^tfwc\/init\/plan\.ts$/,
  ]
  const askers = filesWith(asks)
  expect(askers).toContain('tfw-compiler/open.ts')
  expect(askers.filter((path) => !mayAsk.some((each) => each.test(path)))).toEqual([])
})

describe('in remark-tfw-refs', () => {
  const imported = [...filesImportedIn('remark-tfw-refs')]
  const isEntry = /^(?:ids|internal)\.ts$/
  const waysInto = (folder) =>
    imported
      .filter(([path]) => !path.startsWith(folder) && !isEntry.test(path))
      .flatMap(([path, all]) =>
        all.filter((each) => each.startsWith(folder)).map((each) => `${path} → ${each}`),
      )
      .sort()
  const engineWith = (pattern) =>
    filesWith(pattern)
      .flatMap((path) => /^remark-tfw-refs\/(?!tfw\/)(.*)/.exec(path)?.[1] ?? [])
      .filter((path) => !isEntry.test(path))

  test('only the lists of conventions import `tfw/`', () => {
    expect(waysInto('tfw/')).toEqual([
      'conventions/conventions.ts → tfw/convention.ts',
      'conventions/habits.ts → tfw/habits.ts',
    ])
  })

  test("the engine knows none of TFW's parts or names", () => {
    // It lists the released ids of rules and misses, such as `named-task`.
    expect(
      engineWith(/task|phase|iteration|revision|artifact|debt|knowledge|scope\.file\b/i),
    ).toEqual(['scope/outcome.ts'])
    expect(
      engineWith(/(?<!import \{ plainHyphens \}) from 'tfw-project\/(?:internal\/)?tfw'/),
    ).toEqual([])
  })

  test('rules, guards and history are handed to the resolver', () => {
    expect(
      [...waysInto('tfw/resolve/'), ...waysInto('tfw/guards/')].filter(
        (way) => !way.startsWith('tfw/convention.ts'),
      ),
    ).toEqual([])
    expect(waysInto('history/')).toEqual(['plugin.ts → history/as-written.ts'])
  })
})

test('the root package depends on what its packages do, and exports each of them', () => {
  const root = JSON.parse(read('package.json'))
  const theirs = names
    .flatMap((name) => Object.entries(dependenciesOf(name)))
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

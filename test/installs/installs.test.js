// Installs the packages as users do, outside the checkout. Needs the network, and a commit to clone.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { example, onDisk, repository, write } from '#testing'
import { gitUrl, succeed } from './user.js'

const names = readdirSync(join(repository, 'packages'))
const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))

async function install(...specs) {
  const folder = onDisk({ 'package.json': '{"type": "module", "private": true}' })
  await succeed(
    'npm',
    [
      'install',
      '--no-audit',
      '--no-fund',
      ...specs,
      'remark@15',
      'vfile-reporter@8',
      '@types/node@20',
    ],
    folder,
  )
  return folder
}

async function runPlugin(folder, specifier, text) {
  const path = JSON.stringify(join(example, 'KNOWLEDGE.md'))
  const script = `import { remark } from 'remark'
import { reporter } from 'vfile-reporter'
import plugin from '${specifier}'
const file = await remark().use(plugin).process({ path: ${path}, value: ${JSON.stringify(text)} })
console.log(String(file), reporter(file, { color: false }), JSON.stringify(file.data.tfwNav))`
  return succeed(process.execPath, ['--input-type=module', '--eval', script], folder)
}

function consumer(prefix) {
  const imports = names.map(
    (name, at) => `export * as p${at} from '${name === 'tfwc' ? name : prefix + name}'`,
  )
  return `${imports.join('\n')}
import { remark } from 'remark'
import remarkTfwRefs from '${prefix}remark-tfw-refs'
import { compile } from '${prefix}tfw-compiler'
export const line: number | undefined = remark().use(remarkTfwRefs, { marker: false }).processSync('').data.tfwCitations?.[0]?.line
export const name: string = (await compile('.')).project.root
// @ts-expect-error: the options are typed
await compile('.', { parser: 'other' })
`
}

function itWorks(folderOf, prefix) {
  test('tfwc builds the example', async () => {
    await succeed('npx', ['--no', 'tfwc', 'build', example, '--strict'], folderOf())
    expect(readFileSync(join(folderOf(), 'site/knowledge-index/index.html'), 'utf8')).toContain(
      '<tr id="d2">',
    )
  })

  test('remarkTfwRefs is imported and links', async () => {
    expect(await runPlugin(folderOf(), `${prefix}remark-tfw-refs`, 'RF TIDE-1')).toContain(
      '[RF TIDE-1](tasks/',
    )
  })

  test("a consumer's tsc accepts the types", async () => {
    write(folderOf(), { 'consumer.ts': consumer(prefix) })
    const options = [
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--types',
      'node',
    ]
    await succeed(
      process.execPath,
      [join(repository, 'node_modules/typescript/bin/tsc'), ...options, 'consumer.ts'],
      folderOf(),
    )
  })
}

describe('from tarballs', () => {
  const tarballs = onDisk()
  const tarball = (name) => join(tarballs, `${name}-${version}.tgz`)
  let folder
  beforeAll(async () => {
    await succeed(
      'pnpm',
      ['--recursive', '--filter', './packages/*', 'pack', '--pack-destination', tarballs],
      repository,
    )
    folder = await install(...names.map(tarball))
  })

  itWorks(() => folder, '')

  test.each(names)('publint finds nothing in %s', async (name) => {
    await succeed(
      join(repository, 'test/node_modules/.bin/publint'),
      ['run', tarball(name), '--strict'],
      tarballs,
    )
  })

  test.each([
    [
      'remark-tfw-refs',
      'TIDE-99',
      /warning Cannot find the task.*unresolved-citation remark-tfw-refs/,
    ],
    [
      'tfw-manifest',
      '[a](TECH_DEBT.md) [b](gone.md)',
      /\(reference\/tech-debt\.md\).*broken-link tfw-manifest/s,
    ],
    [
      'tfw-frontmatter',
      '---\na: b: c\n---\n# T',
      /title: T.*invalid-front-matter tfw-frontmatter/s,
    ],
    ['tfw-nav', '', /no issues found.*"menu":\[\{/s],
  ])('%s works alone', async (name, text, expected) => {
    expect(
      await runPlugin(await install(tarball('tfw-project'), tarball(name)), name, text),
    ).toMatch(expected)
  })
})

describe('from git', () => {
  let folder
  let packed
  beforeAll(async () => {
    folder = await install(gitUrl)
    const cwd = onDisk()
    await succeed('npm', ['pack', gitUrl], cwd)
    packed = join(cwd, `tfwc-${version}.tgz`)
  })

  itWorks(() => folder, 'tfwc/')

  const printed = names.flatMap((name) => {
    const readme = readFileSync(join(repository, 'packages', name, 'readme.md'), 'utf8')
    const blocks = readme.match(/(?<=^```js\n)[\s\S]*?(?=^```$)/gm) ?? []
    return blocks.filter((code) => code.includes('// => ')).map((code) => ({ name, code }))
  })

  test.each(printed)('an example in the readme of $name runs as printed', async ({ code }) => {
    const cwd = join(folder, 'project')
    cpSync(example, cwd, { recursive: true })
    write(cwd, { 'example.mjs': code })
    const output = await succeed(process.execPath, ['example.mjs'], cwd, { FORCE_COLOR: '0' })
    expect(output.trimEnd().split('\n')).toEqual(code.match(/(?<=\/\/ => ).*/g))
  })

  test('the Docusaurus example builds with the preset as `tfwc/docusaurus-preset-tfw`', async () => {
    const from = join(repository, 'examples/docusaurus')
    const { dependencies } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'))
    const specs = Object.entries(dependencies)
      .filter(([name]) => /^(?:@docusaurus\/(?!theme)|react)/.test(name))
      .map(([name, range]) => `${name}@${range}`)
    const site = await install(packed, ...specs)
    const config = readFileSync(join(from, 'docusaurus.config.js'), 'utf8')
      .replace("'docusaurus-preset-tfw'", "'tfwc/docusaurus-preset-tfw'")
      .replace("'../project'", JSON.stringify(example))
    write(site, { 'package.json': '{"private": true}', 'docusaurus.config.js': config })
    cpSync(join(from, 'src'), join(site, 'src'), { recursive: true })
    await succeed('npx', ['--no', 'docusaurus', 'build'], site, { NODE_ENV: undefined })
    expect(readFileSync(join(site, 'build/why/index.html'), 'utf8')).toMatch(
      /class="?tfw-citation[^>]*\/tidewatch\/knowledge-index\/#d6/,
    )
  })

  test('what `npm pack` wrote installs globally', async () => {
    const prefix = onDisk()
    await succeed('npm', ['install', '--global', '--prefix', prefix, packed], prefix)
    await succeed(join(prefix, 'bin/tfwc'), ['build', example, '--strict'], prefix)
  })

  test('and with pnpm, which then has no script to allow', async () => {
    const cwd = onDisk({ 'package.json': '{"private": true}' })
    await succeed('pnpm', ['add', '--save-dev', packed], cwd)
    await succeed('pnpm', ['exec', 'tfwc', 'build', example, '--strict'], cwd)
  })
})

// What users may rely on. Nothing may leave surface.json; `RECORD=1` adds what is new to it.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from 'tfw-compiler'
import { rules } from 'tfw-project/internal/messages'
import { settingsSchema } from 'tfw-project/internal/project'
import { createSite } from 'tfw-site'
import { expect, test } from 'vitest'
import { contentsOf, onDisk, repository, run, table, tfw, tfwc } from '#testing'
import { tools } from '../packages/tfw-mcp/src/tools.ts'
import { declaredExports } from './support/declarations.js'

const record = new URL('surface.json', import.meta.url)

/** The key paths of a JSON value. */
function keysOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, path))
  const entries = value && typeof value === 'object' ? Object.entries(value) : []
  return entries.flatMap(([key, item]) => [`${path}.${key}`, ...keysOf(item, `${path}.${key}`)])
}

function settingsOf(schema, path = 'tfwc.yaml') {
  const inner = [
    schema.wrapped,
    schema.item,
    ...(schema.type === 'union' ? schema.options : []),
  ].filter(Boolean)
  const own = Object.entries(schema.entries ?? {}).flatMap(([key, entry]) => [
    `${path}.${key}`,
    ...settingsOf(entry, `${path}.${key}`),
  ])
  const values =
    schema.type === 'picklist' && !path.includes('.rules.')
      ? schema.options.map((option) => `${path}=${option}`)
      : []
  return [...own, ...values, ...inner.flatMap((each) => settingsOf(each, path))]
}

async function flagsOf(command) {
  const { stdout } = await tfwc([command, '--help'])
  return stdout
    .split(/\n {2}(?=--)/)
    .slice(1)
    .flatMap((entry) => {
      const [flag] = /^--[\w-]+/.exec(entry)
      const choices = /choices:([^)]*)/.exec(entry)?.[1].match(/(?<=")\w+(?=")/g) ?? []
      return [
        `tfwc ${command} ${flag}`,
        ...choices.map((choice) => `tfwc ${command} ${flag}=${choice}`),
      ]
    })
}

async function surface() {
  const cwd = onDisk(
    tfw({
      'tfwc.yaml': 'citations: {external: {EXT: "https://example.org/"}}',
      'README.md': 'D24 TD-1 EXT-1',
      'tasks/APP-1__a/RF__PhaseA.md': `## 1. Итоги\n\n- **AC-1** x\n\n## Observations\n\n${table(1)}## Fact Candidates\n\n${table(2)}`,
      'knowledge/a b#.MD': '',
    }),
  )
  const json = async (...args) => JSON.parse((await tfwc(args, { cwd })).stdout)
  const commands = (await tfwc(['--help'])).stdout.match(/(?<=^ {2})\w+(?= \[options)/gm)
  const compilation = await compile(cwd)
  const site = await contentsOf((await createSite(compilation)).files())
  const ids = (path) =>
    Array.from(
      site[path].matchAll(/(?<=<(?:tr|a|h\d) id=")[^"]+/g),
      ([id]) => `anchor ${path}#${id}`,
    )
  const all = [
    ...declaredExports(),
    ...(await Promise.all(commands.map(flagsOf))).flat(),
    ...(await tfwc(['--help'])).stdout
      .match(/(?<=^ {2})(?!help)\w+(?= \[)/gm)
      .map((name) => `tfwc ${name}`),
    ...settingsOf(settingsSchema),
    ...Object.keys(rules).map((id) => `rule ${id}`),
    ...Object.entries(tools).flatMap(([name, { input }]) =>
      Object.keys(input).map((key) => `mcp ${name}.${key}`),
    ),
    ...keysOf(await json('graph'), 'graph'),
    ...keysOf(await json('check', '--reporter', 'json'), 'report'),
    ...keysOf(JSON.parse(site['_tfw/search/index.json']), 'search index'),
    ...Object.keys(site)
      .filter((path) => !path.startsWith('_tfw/'))
      .map((path) => `url ${path}`),
    ...['knowledge-index/index.html', 'tasks/APP-1__a/RF__PhaseA/index.html'].flatMap(ids),
  ]
  return [...new Set(all)].sort()
}

test('nothing has left the recorded surface, and nothing new is missing from it', async () => {
  const now = await surface()
  const read = () => JSON.parse(readFileSync(record, 'utf8'))
  if (process.env.RECORD)
    writeFileSync(
      record,
      `${JSON.stringify([...new Set([...read(), ...now])].sort(), undefined, 2)}\n`,
    )
  expect(read().filter((item) => !now.includes(item))).toEqual([])
  expect(now.filter((item) => !read().includes(item))).toEqual([])
})

test('a program that was written against release 1 still type-checks', async () => {
  const tsc = join(repository, 'node_modules/typescript/bin/tsc')
  const { code, stdout } = await run(process.execPath, [tsc, '-p', 'test/types'], {
    cwd: repository,
  })
  expect({ code, stdout }).toEqual({ code: 0, stdout: '' })
})

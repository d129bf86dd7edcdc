// All that tfwc gives out of a project. Commands, flags, tools and hosts are found by asking, so a
// new one is searched too, or fails here until it is told how to run.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js'
import { createCompiler } from 'tfw-compiler'
import { createMcpServer } from 'tfw-mcp'
import { vi } from 'vitest'
import { onDisk, readTree, repository } from '#testing'
import starlightTfw from '../../packages/astro-tfw/src/index.ts'
import presetTfw from '../../packages/docusaurus-preset-tfw/src/index.ts'
import { run } from '../../packages/tfwc/src/cli.ts'
import { serve } from '../../packages/tfwc/src/serve/server.ts'

async function command(args) {
  const said = { stdout: '', stderr: '' }
  const spies = Object.keys(said).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      said[name] += text
      return true
    }),
  )
  try {
    return { code: await run(args), ...said }
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

async function readCommands() {
  const names = (await command(['--help'])).stdout.match(/(?<=^ {2})(?!help)\w+(?= \[)/gm)
  const all = []
  for (const name of names) {
    const { stdout } = await command([name, '--help'])
    const flags = stdout.split(/\n {2}(?=--)/).slice(1)
    all.push({
      name,
      takes: /^Usage: tfwc \w+(?: \[options\])?(.*)/.exec(stdout)[1].match(/[\w]+/g) ?? [],
      writesOut: flags.some((entry) => entry.startsWith('--out ')),
      switches: flags.flatMap((entry) => /^--[\w-]+(?= {2})/.exec(entry) ?? []),
      choices: flags.flatMap((entry) =>
        (/choices:([^)]*?)(?:default|\))/.exec(entry)?.[1].match(/(?<=")\w+(?=")/g) ?? []).map(
          (choice) => [entry.split(' ')[0], choice],
        ),
      ),
    })
  }
  return all
}
const commands = await readCommands()

/** The flags that say what is published are the case's own. The others would change the project. */
const notDrawn = /^--(?:plain|all|history|write|update-baseline|fix|hooks|strict|dry-run)$/

async function* fromCommand({ name, takes, writesOut, switches, choices }, given) {
  const values = {
    dir: given.folder,
    paths: given.folder,
    citation: given.citations.join(', '),
    id: 'D90',
    task: 'APP-1',
    rule: 'no-project',
  }
  const args = takes
    .filter((each) => each !== 'task' || given.draw())
    .map((each) => {
      if (!values[each]) throw new Error(`Say what to give \`tfwc ${name}\` as <${each}>.`)
      return values[each]
    })
  const own = [
    ...(takes.includes('rule') ? [] : given.flags),
    ...switches.filter((flag) => !notDrawn.test(flag) && given.draw()),
    ...switches.filter((flag) => flag === '--dry-run'),
    ...(name === 'diff' ? ['--since', 'HEAD~'] : []),
    ...(name === 'init' ? ['--install', 'x'] : []),
  ]
  const variants = choices.filter(([flag]) => flag !== '--parser')
  for (const choice of variants.length > 0 ? variants : [[]]) {
    const out = writesOut && onDisk()
    const fitting = own.filter((flag) => flag !== '--offline' || !choice.includes('markdown'))
    const { code, stdout, stderr } = await command([
      name,
      ...args,
      ...fitting,
      ...choice,
      ...(out ? ['--out', out] : []),
    ])
    const from = ['tfwc', name, ...choice].join(' ')
    if (
      code > 1 ||
      stderr.includes('a fault of tfwc') ||
      (out && code > 0 && !stderr.includes('no-project'))
    )
      throw new Error(`${from} failed: ${stderr}`)
    yield { from, text: stderr, isForOwner: true }
    yield { from, text: stdout, isForOwner: /^(?:check|diff|rename)$/.test(name) }
    yield* filesIn(out, from, choice.includes('markdown'))
  }
}

function* filesIn(folder, from, isSource) {
  for (const [path, text] of Object.entries(folder ? readTree(folder) : {}))
    yield { from: `${from}: ${path}`, text: `${path}\n${text}`, isSource }
}

async function* fromServer({ folder, options, paths }) {
  const server = await serve(folder, { ...options, port: 0 })
  try {
    for (const path of paths.flatMap((each) => [each, each.replace(/\.md$/, '/')])) {
      const response = await fetch(new URL(encodeURI(path).replaceAll('#', '%23'), server.url))
      // The page that says so repeats the address, and shows the messages.
      yield { from: `tfwc serve: ${path}`, text: await response.text(), isForOwner: true }
    }
  } finally {
    await server.close()
  }
}

async function* fromAgent({ folder, options, paths, citations, words }) {
  const [ours, theirs] = InMemoryTransport.createLinkedPair()
  await createMcpServer(await createCompiler(folder, options)).connect(theirs)
  const client = new Client({ name: 'test', version: '1' })
  await client.connect(ours)
  const ask = async (from, answer, isForOwner) => ({
    from: `MCP ${from}`,
    text: await answer.then(JSON.stringify, String),
    isForOwner,
  })
  for (const { name, inputSchema } of (await client.listTools()).tools) {
    const { required = [] } = inputSchema
    for (const value of required.length > 0 ? [...paths, ...citations, ...words] : ['']) {
      const input = Object.fromEntries(required.map((key) => [key, value]))
      if (name === 'diff') input.since = 'HEAD~'
      const answer = await ask(name, client.callTool({ name, arguments: input }))
      const isForOwner = /^(?:check|diff)$/.test(name) || answer.text.includes('"isError":true')
      yield { ...answer, isForOwner }
    }
  }
  yield await ask('resources', client.listResources())
  for (const path of paths)
    yield await ask(path, client.readResource({ uri: `tfw:///${path}` }), true)
  await client.close()
}

const quiet = { info() {}, warn() {}, error() {} }
const hosts = {
  'astro-tfw'(site, options) {
    const root = pathToFileURL(`${site}/`)
    return starlightTfw(options).hooks['config:setup']({
      command: 'build',
      config: {},
      astroConfig: {
        root,
        srcDir: new URL('src/', root),
        base: '/',
        build: { format: 'directory' },
      },
      logger: quiet,
      updateConfig() {},
      addIntegration() {},
    })
  },
  'docusaurus-preset-tfw': (siteDir, options) =>
    presetTfw(
      {
        siteDir,
        siteConfigPath: join(siteDir, 'docusaurus.config.js'),
        generatedFilesDir: join(siteDir, '.docusaurus'),
        baseUrl: '/',
        siteConfig: { staticDirectories: [] },
      },
      options,
    ),
}

async function* fromHosts({ folder, options: { plain, all } }) {
  for (const name of readdirSync(join(repository, 'packages'))) {
    const { dependencies } = JSON.parse(
      readFileSync(join(repository, 'packages', name, 'package.json')),
    )
    if (!dependencies?.['tfw-host']) continue
    if (!hosts[name]) throw new Error(`Say how to run the host ${name}.`)
    // Docusaurus's own plugin has only to be found.
    const site = onDisk({ 'node_modules/@docusaurus/plugin-content-docs/index.js': '' })
    const spies = Object.keys(quiet).map((level) =>
      vi.spyOn(console, level).mockImplementation(quiet[level]),
    )
    const fault = await hosts[name](site, { root: folder, plain, all }).then(() => '', String)
    for (const spy of spies) spy.mockRestore()
    if (fault && !fault.includes('no-project')) throw new Error(fault)
    yield* filesIn(site, name, true)
  }
}

/** The commands that don't end by themselves. An editor shows its owner the drafts too. */
const servers = { serve: fromServer, mcp: fromAgent, lsp: () => [] }

/**
 * Each text, with where it is `from`. One that `isForOwner` is a message, and may name a private file, and one that
 * `isSource` is for another tool, and keeps its comments.
 */
export async function* outputsOf(given) {
  const flags = Object.keys(given.options).flatMap((key) => (given.options[key] ? `--${key}` : []))
  for (const each of commands)
    yield* servers[each.name]?.(given) ?? fromCommand(each, { ...given, flags })
  yield* fromHosts(given)
}

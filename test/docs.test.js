// Holds the manual to the product. In a code block, a first line such as `# tfwc.yaml` or
// `// plugins/x.mjs` makes it that file, and `// => text` states a line that it prints.
// The examples that need a host are run by test/hosts.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { compile } from 'tfw-compiler'
import { mandatoryRules, rules } from 'tfw-project/internal/messages'
import { settingsSchema } from 'tfw-project/internal/project'
import { describe, expect, test } from 'vitest'
import { bin, example, onDisk, readTree, repository, run, tfwc, write } from '#testing'
import { startEditor } from './support/editor.js'

const read = (path) => readFileSync(join(repository, path), 'utf8').replaceAll('\r\n', '\n')
const manual = readdirSync(join(repository, 'docs'))
  .filter((name) => name.endsWith('.md') && name !== 'performance.md')
  .map((name) => `docs/${name}`)
const readmes = readdirSync(join(repository, 'packages'))
  .filter((name) => !/astro|docusaurus/.test(name))
  .map((name) => `packages/${name}/readme.md`)
const blocks = [...manual, ...readmes].flatMap((page) =>
  [...read(page).matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)].map(([, language, code]) => ({
    page,
    language,
    code,
    file: /^(?:#|\/\/) (\S*\.\w+)\n/.exec(code)?.[1],
  })),
)
const blocksIn = (language, page) =>
  blocks.filter((block) => block.language === language && block.page === (page ?? block.page))
const spansIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, span]) => span)
const namesIn = (text) => [...text.matchAll(/^\| `([^` ]+)[^|]*\|/gm)].map(([, name]) => name)
const sectionOf = (page, heading) => read(page).split(`\n## ${heading}\n`)[1].split('\n## ')[0]

/** The rows of a page's tables, each by its column names. */
function rowsOf(page) {
  return read(page)
    .match(/(?:^\|.*\n)+/gm)
    .flatMap((table) => {
      const cells = (line) => line.split('|').map((cell) => cell.trim())
      const [head, , ...rows] = table.trim().split('\n').map(cells)
      return rows.map((row) => Object.fromEntries(head.map((name, at) => [name, row[at]])))
    })
}

function copyOf(folder, files = {}) {
  const copy = onDisk()
  cpSync(folder, copy, { recursive: true })
  write(copy, files)
  return copy
}

async function succeeds(running) {
  const { code, stdout, stderr } = await running
  expect(code, stderr).toBe(0)
  return stdout
}

describe('the pages', () => {
  test('build as a site', async () => {
    const args = ['build', 'docs', '--plain', '--strict', '--out', join(onDisk(), 'site')]
    await succeeds(tfwc(args, { cwd: repository }))
  })

  test('are all in the menu', async () => {
    const menu = await succeeds(tfwc(['nav', 'docs'], { cwd: repository }))
    for (const page of manual) expect(menu).toContain(`"${page.slice('docs/'.length)}"`)
  })

  test('of each package need no other file, so they can be read in a tarball', () => {
    for (const name of readdirSync(join(repository, 'packages'))) {
      const prose = read(`packages/${name}/readme.md`).replace(/^```[\s\S]*?^```$/gm, '')
      expect(prose.match(/\]\((?!#).*?\)/g), name).toBeNull()
    }
  })

  test('never run a package named tfwc from the registry, nor leave a `*` for the shell', () => {
    const hosts = Object.keys(readTree(join(repository, 'docs/hosts'))).map(
      (name) => `docs/hosts/${name}`,
    )
    const text = [...manual, ...hosts, ...readmes, 'README.md'].map(read).join('\n')
    expect(text.match(/\bnpx (?:-\S+ )*tfwc\b|"npx"|\*\.tgz/g)).toBeNull()
    const { version } = JSON.parse(read('package.json'))
    expect(new Set(text.match(/(?<=-)[\d.]+(?=\.tgz)/g))).toEqual(new Set([version]))
  })

  test("have the README's figures", () => {
    const [line] = /^.*\(docs\/performance\.md\) has the method.*$/m.exec(read('README.md'))
    const figuresIn = (text) => text.match(/\d+(?:[.,]\d+)*/g)
    expect(figuresIn(read('docs/performance.md'))).toEqual(expect.arrayContaining(figuresIn(line)))
  })

  test('cite in the README what the example has', async () => {
    const docs = await compile(example)
    const rows = rowsOf('README.md').filter((row) => row['You write'])
    expect(rows.map((row) => docs.resolve(spansIn(row['You write'])[0])[0].target)).toMatchObject([
      { source: 'KNOWLEDGE.md', anchor: 'd4' },
      { source: 'TECH_DEBT.md', anchor: 'td-2' },
      { source: expect.stringMatching(/RF.*TIDE-1/), anchor: expect.stringMatching(/^3-/) },
    ])
  })

  test('link only to files and anchors that the repository has', async () => {
    const docs = Object.keys(readTree(join(repository, 'docs'))).map((path) => `docs/${path}`)
    const pages = [
      ...docs.filter((path) => path.endsWith('.md')),
      ...readmes,
      'README.md',
      'CONTRIBUTING.md',
    ]
    const files = Object.fromEntries(pages.map((path) => [path, read(path)]))
    const { messages } = await compile(files, { plain: true })
    const leadsElsewhere = ({ ruleId, file, reason }) =>
      ruleId === 'broken-link' && existsSync(join(repository, dirname(file), spansIn(reason)[0]))
    expect(messages.filter((message) => !leadsElsewhere(message)).map(String)).toEqual([])
  })
})

describe('the reference', () => {
  test('names the keys of tfwc.yaml', () => {
    const keysOf = ({ entries }, prefix = '') =>
      Object.entries(entries).flatMap(([key, { wrapped }]) =>
        wrapped.entries && key !== 'rules' ? keysOf(wrapped, `${prefix}${key}.`) : prefix + key,
      )
    expect(namesIn(read('docs/configuration.md')).sort()).toEqual(keysOf(settingsSchema).sort())
  })

  test('names the rules, with their levels', () => {
    const stated = [...read('docs/rules.md').matchAll(/^### (.+)\n\n(\w+(?:, fixed)?)/gm)]
    expect(stated.map(([, id, level]) => `${id} ${level.toLowerCase()}`).sort()).toEqual(
      Object.entries(rules)
        .map(
          ([id, [, level]]) =>
            `${id} ${level.replace('info', 'note')}${mandatoryRules.includes(id) ? ', fixed' : ''}`,
        )
        .sort(),
    )
  })

  test('names the commands, each with its flags', async () => {
    const page = 'docs/command-line.md'
    const flagsIn = (text) => text.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm)
    const help = await succeeds(tfwc(['--help']))
    const commands = help.match(/(?<=^ {2})(?!help)[a-z]+(?= \[)/gm)
    expect(read(page).match(/(?<=^## )[a-z]+$/gm)).toEqual(commands)
    for (const command of commands) {
      const flags = [...flagsIn(help), ...flagsIn(await succeeds(tfwc([command, '--help'])))]
      const common = ['lsp', 'explain'].includes(command)
        ? '| `--help` |\n| `--version` |\n'
        : sectionOf(page, 'Common flags')
      const named = namesIn(common + sectionOf(page, command))
      expect(new Set(named.filter((name) => name.startsWith('--')))).toEqual(new Set(flags))
    }
  })

  test('shows real graph JSON', async () => {
    const shown = JSON.parse(blocksIn('json', 'docs/command-line.md')[0].code)
    const graph = (await compile(example)).graph()
    expect(graph.pages).toContainEqual(shown.pages[0])
    expect(graph.citations).toContainEqual(shown.citations[0])
  })

  test('shows a real baseline', async () => {
    const cwd = copyOf(example, { 'README.md': `${read('examples/project/README.md')}\nTD-77\n` })
    await succeeds(tfwc(['check', '--update-baseline', '--strict'], { cwd }))
    expect(JSON.parse(readFileSync(join(cwd, 'tfwc-baseline.json'), 'utf8'))).toEqual(
      JSON.parse(blocksIn('json', 'docs/ci.md')[0].code),
    )
  })
})

describe('YAML examples', () => {
  /** What the examples name, besides the example project. */
  const surroundings = {
    'guides/ladders.md': '# Ladders\n',
    'packages/radar/README.md': '# Radar\n',
    'services/alerts/tfwc.yaml': 'plain: true\n',
    'services/alerts/README.md': '# Alerts\n',
    ...Object.fromEntries(blocksIn('js').flatMap(({ file, code }) => (file ? [[file, code]] : []))),
  }
  const promised = {
    'docs/api.md': { 'index.html': 'TIDEWATCH', 'stations/1/index.html': 'Our stations' },
    'docs/several-projects.md': { 'books/index.html': '', 'services/alerts/index.html': 'Alerts' },
    'docs/translations.md': { 'ru/knowledge/gauges/index.html': 'hreflang="en"' },
  }

  test.each(blocksIn('yaml'))('$file in $page builds', async ({ page, file, code }) => {
    expect(file).toBeDefined()
    const top = onDisk()
    const cwd = join(top, 'project')
    cpSync(example, cwd, { recursive: true })
    cpSync(`${example}-current`, join(top, 'library'), { recursive: true })
    write(cwd, { ...surroundings, [file]: code })
    await succeeds(tfwc(['build', '--strict'], { cwd }))
    for (const [path, text] of Object.entries(promised[page] ?? {}))
      expect(readFileSync(join(cwd, 'site', path), 'utf8')).toContain(text)
  })
})

describe('command examples', () => {
  const lines = blocksIn('sh').flatMap(({ code }) => code.match(/^tfwc .*/gm) ?? [])

  test.each([...new Set(lines)])('%s', async (line) => {
    const cwd = copyOf(example, { 'docs/guide.md': '# Guide\n' })
    const [, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''))
    if (args[0] !== 'serve') return void (await succeeds(tfwc(args, { cwd })))
    // The last `--port` counts, and the example's may be taken.
    const child = spawn(process.execPath, [bin, ...args, '--port', '0'], { cwd })
    const closed = once(child, 'close')
    try {
      const [said] = await once(child.stderr, 'data')
      expect((await fetch(/http:\S+/.exec(said)[0])).status).toBe(200)
    } finally {
      child.kill()
      await closed
    }
  })
})

describe('JavaScript examples', () => {
  const { exports } = JSON.parse(read('package.json'))
  const locate = (name) => {
    const own = exports[name.replace(/^tfwc/, '.')]?.default
    const path = own ? join(repository, own) : createRequire(import.meta.url).resolve(name)
    return pathToFileURL(path).href
  }
  const scripts = blocksIn('js').filter(({ file }) => !file)

  test.each(scripts)('%# in $page', async ({ page, code }) => {
    const script = code.replace(/(?<= from ')(?!node:)[^']+/g, locate)
    const cwd = copyOf(example, { 'example.mjs': script })
    if (code.includes('`site/')) await succeeds(tfwc(['build'], { cwd }))
    if (page.includes('tfw-mcp')) {
      const client = new Client({ name: 'test', version: '0' })
      await client.connect(
        new StdioClientTransport({ command: process.execPath, args: ['example.mjs'], cwd }),
      )
      const { tools } = await client.listTools().finally(() => client.close())
      expect(tools.map(({ name }) => name)).toEqual(namesIn(read('docs/mcp.md')))
      return
    }
    if (page.includes('tfw-lsp')) {
      const editor = await startEditor([join(cwd, 'example.mjs')], [cwd])
      expect(await editor.ask('workspace/symbol', { query: 'TIDE-3' })).toMatchObject([
        { name: 'TIDE-3' },
      ])
      return void (await editor.stop())
    }
    const printed = await succeeds(
      run(process.execPath, ['example.mjs'], { cwd, env: { FORCE_COLOR: '0' } }),
    )
    expect(printed.trimEnd().split('\n')).toEqual(code.match(/(?<=\/\/ => ).*/g))
  })
})

describe('citation examples', async () => {
  const page = 'docs/citations.md'
  const rows = rowsOf(page)
  const projects = [await compile(example), await compile(`${example}-current`)]
  const toPattern = (name) =>
    new RegExp(`(?:^|/)${name.replaceAll('.', '\\.').replaceAll('…', '[^#/]*')}$`)
  const citationsOf = async (text, files) => {
    const compilation = await compile({ ...readTree(example), 'RELEASE.md': text, ...files })
    const citations = compilation.graph().citations.filter(({ source }) => source === 'RELEASE.md')
    return { citations, messages: compilation.page('RELEASE.md').messages }
  }

  test.each(rows.filter((row) => row['Goes to']))('$Citation', (row) => {
    const [text] = spansIn(row.Citation)
    const [from] = spansIn(row['Written in'] ?? '`RELEASE.md`')
    const compilation = /APP|RES2|rev2/.test(text) ? projects[1] : projects[0]
    const pages = compilation.pages.filter(({ source }) => toPattern(from).test(source))
    if (row['Written in']) expect(pages).toHaveLength(1)
    const found = compilation.resolve(text, pages[0])
    expect(
      found.map(({ target }) => [target.source, target.anchor].filter(Boolean).join('#')),
    ).toEqual(spansIn(row['Goes to']).map((name) => expect.stringMatching(toPattern(name))))
    expect(found.flatMap(({ reason }) => reason ?? [])).toEqual([])
    if (row.Rule) expect([found[0].rule]).toEqual(spansIn(row.Rule))
  })

  test.each(rows.filter((row) => row.Trouble))('$Citation: $Trouble', async (row) => {
    const { citations, messages } = await citationsOf(spansIn(row.Citation)[0])
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(spansIn(row.Warning))
    expect(citations.map(({ target }) => (target ? 'A link' : 'The marker'))).toEqual(
      row.Result.match(/^A link|^The marker/g) ?? [],
    )
  })

  test('name every rule that chooses a target', () => {
    const [type] = /(?<=type Rule =)[\s\S]*?\n\n/.exec(
      read('packages/remark-tfw-refs/src/scope/outcome.ts'),
    )
    expect(namesIn(sectionOf(page, 'Which rule chose'))).toEqual(type.match(/[a-z-]+/g))
  })

  test('switch linking off', async () => {
    const [stretch] = blocksIn('markdown', page)
    const settings = blocksIn('yaml', page).at(-1)
    const texts = async (...given) =>
      (await citationsOf(...given)).citations.map(({ text }) => text)
    expect(await texts(`${stretch.code}\nD4`)).toEqual(['D4'])
    expect(await texts('---\ncitations: false\n---\nD4')).toEqual([])
    expect(await texts('- **H1** x\n\nH1, JIRA-12', { 'tfwc.yaml': settings.code })).toEqual([
      'JIRA-12',
    ])
  })

  test('give a paragraph that cites nothing where it is pasted', async () => {
    const [, { code }] = blocksIn('markdown', page)
    const { citations } = await citationsOf(`${code.replaceAll('PROJ', 'TIDE')}\nD4`)
    expect(citations.map(({ text }) => text)).toEqual(['D4'])
  })
})

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { beforeAll, expect, test } from 'vitest'
import { example, onDisk, readTree, repository, run, tfw, tfwc } from '#testing'
import { packStandalone, succeed } from './user.js'

const prefix = onDisk()
const installed = join(prefix, 'bin/tfwc')
const modules = join(prefix, 'lib/node_modules')
let tarball

beforeAll(async () => {
  tarball = await packStandalone()
  await succeed('npm', ['install', '--global', '--prefix', prefix, tarball], prefix)
})

test('it brings no package but those that it pins, and the binary of the parser', () => {
  const { dependencies } = JSON.parse(readFileSync(join(modules, 'tfwc/package.json'), 'utf8'))
  const found = readdirSync(join(modules, 'tfwc/node_modules'), { recursive: true })
    .filter((path) => /(?:^|node_modules\/)(?:@[^/]+\/)?[^/]+\/package\.json$/.test(path))
    .map((path) => JSON.parse(readFileSync(join(modules, 'tfwc/node_modules', path), 'utf8')))
    .filter(({ name }) => !name.startsWith('@bruits/satteri-'))
  expect(Object.fromEntries(found.map(({ name, version }) => [name, version]))).toEqual(
    dependencies,
  )
})

test.each(['satteri', 'remark'])('with %s, it builds what the checkout builds', async (parser) => {
  const page = '```js\nlet a\n```\n\n$$\nx^2\n$$\n\n```mermaid\ngraph TD; A-->B\n```\n'
  const cwd = onDisk(tfw({ 'knowledge/all.md': page }))
  const [ours, theirs] = [onDisk(), onDisk()]
  await succeed(installed, ['build', '--parser', parser, '--out', theirs], cwd)
  await tfwc(['build', '--out', ours], { cwd })
  expect(readTree(theirs)['knowledge/all/index.html']).toMatch(/hljs-keyword.*<math/s)
  expect(readTree(theirs)).toEqual(readTree(ours))
})

test("it serves agents with the manual's settings", async () => {
  const manual = readFileSync(join(repository, 'docs/mcp.md'), 'utf8')
  const { command, args } = JSON.parse(/```json\n(.*?)```/s.exec(manual)[1]).mcpServers.tfwc
  const client = new Client({ name: 'test', version: '0' })
  await client.connect(
    new StdioClientTransport({
      command,
      args: args.map((word) => word.replace('<npm root -g>', modules)),
      cwd: example,
    }),
  )
  const answer = await client
    .callTool({ name: 'resolve_citation', arguments: { citation: 'D4' } })
    .finally(() => client.close())
  expect(JSON.stringify(answer)).toContain('Keep three days of readings')
})

test('its own `init` copies it byte for byte', async () => {
  const cwd = onDisk(tfw())
  await succeed(installed, ['init'], cwd)
  expect(readFileSync(join(cwd, '.tfwc/tfwc.tgz')).equals(readFileSync(tarball))).toBe(true)
})

test('a clone with no build tools, as `npm install -g git+…` leaves it, says what to do', async () => {
  const script = readFileSync(join(repository, 'scripts/prepare.js'))
  const cwd = onDisk({ 'scripts/prepare.mjs': script })
  expect(await run(process.execPath, ['scripts/prepare.mjs'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('npm pack git+'),
  })
})

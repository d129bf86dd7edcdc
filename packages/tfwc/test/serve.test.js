import { renameSync } from 'node:fs'
import { get } from 'node:http'
import { Server } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { onDisk, tfw, tfwc, write } from '#testing'
import { serve } from '../src/index.ts'

const patiently = { timeout: 20_000 }

async function start(files, options) {
  const root = onDisk(files)
  const builds = []
  const server = await serve(root, { port: 0, onBuild: (build) => builds.push(build), ...options })
  onTestFinished(server.close)
  const { port } = new URL(server.url)
  /** The path goes out as it is typed. */
  const ask = (path, headers) =>
    new Promise((resolve, reject) => {
      get({ host: '127.0.0.1', port, path, headers }, async (response) =>
        resolve({
          status: response.statusCode,
          location: response.headers.location,
          text: (await response.toArray()).join(''),
        }),
      ).on('error', reject)
    })
  return { root, builds, ask, port, text: async (path) => (await ask(path)).text }
}

test('it serves the site and extra routes, and nothing else', async () => {
  const { ask } = await start(tfw({ '.env': 'SECRET', 'src/a.md': 'SECRET' }), {
    base: '/x/',
    routes: { '/ping': (_, response) => response.end('pong') },
  })
  expect(await ask('/')).toMatchObject({ status: 302, location: '/x/' })
  expect(await ask('/x/knowledge-index')).toMatchObject({
    status: 302,
    location: '/x/knowledge-index/',
  })
  expect((await ask('/x/knowledge-index/')).text).toContain('id="d24"')
  expect((await ask('/ping')).text).toBe('pong')
  for (const path of [
    '/x/.env',
    '/x/src/a.md',
    '/x/../.env',
    '/x/%2e%2e/.env',
    '/x/..%5c.env',
    '/x/%',
    '/x/%00',
    '//x/tfwc.yaml',
  ]) {
    expect(await ask(path)).toMatchObject({
      status: 404,
      text: expect.stringContaining('Page not found'),
    })
  }
  expect((await ask('/x/', { host: 'example.org' })).status).toBe(403)
})

test('the config is renamed away, saved broken, then restored', async () => {
  const settings = 'exclude: [secret.md]'
  const { root, builds, ask, text } = await start(
    tfw({ 'tfwc.yaml': settings, 'knowledge/secret.md': '' }),
  )
  const lastError = () => builds.at(-1).messages.find(({ fatal }) => fatal)?.reason ?? 'none'
  const isLastGood = async () =>
    expect([(await ask('/')).status, (await ask('/knowledge/secret/')).status]).toEqual([200, 404])
  renameSync(join(root, 'tfwc.yaml'), join(root, 'away'))
  await expect.poll(lastError, patiently).toContain('is gone')
  await isLastGood()
  write(root, { 'tfwc.yaml': 'exclude: [' })
  await expect.poll(lastError, patiently).toContain('not valid')
  await isLastGood()
  write(root, { 'tfwc.yaml': `${settings}\nsite: {name: Back}` })
  await expect.poll(() => text('/'), patiently).toContain('Back')
  expect(lastError()).toBe('none')
})

test('a swap file or the output folder causes no rebuild; an edit causes one', async () => {
  const { root, builds, text } = await start(tfw())
  write(root, { '.README.md.swp': '', 'README.md~': '', 'knowledge/4913': '' })
  await tfwc(['build'], { cwd: root })
  await tfwc(['build'], { cwd: root })
  expect(builds).toHaveLength(1)
  write(root, { 'tasks/APP-1/HL.md': '# Fresh' })
  await expect.poll(() => text('/tasks/APP-1/HL/'), patiently).toContain('Fresh')
})

test('a port that is in use gets a clear message', async () => {
  const { root, port } = await start(tfw())
  expect(await tfwc(['serve', root, '--port', port])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the port is in use'),
  })
})

test('ports that the system reserves are passed over, however many', async () => {
  const { listen } = Server.prototype
  const spy = vi.spyOn(Server.prototype, 'listen').mockImplementation(function (port, host) {
    if (port === 0) return listen.call(this, port, host)
    process.nextTick(() => this.emit('error', Object.assign(new Error(), { code: 'EACCES' })))
    return this
  })
  onTestFinished(() => spy.mockRestore())
  expect((await (await start(tfw(), { port: undefined })).ask('/')).status).toBe(200)
  await expect(start(tfw(), { port: 4000 })).rejects.toThrow('the system reserves that port')
})

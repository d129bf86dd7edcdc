// Install an example, and run its commands there or in a copy that has another project.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

export function openExample(name) {
  const folder = join(repository, 'examples', name)
  const scratch = join(folder, 'scratch')
  // Hosts behave differently under a test runner.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^(?:VITEST.*|TEST|NODE_ENV|NODE_PATH|MODE|DEV|PROD|SSR|BASE_URL)$/.test(key),
  )
  const env = {
    ...Object.fromEntries(inherited),
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    NO_UPDATE_NOTIFIER: '1',
  }

  function start(command, cwd, more = {}) {
    const child = spawn(command, {
      cwd,
      env,
      shell: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      ...more,
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => {
        output += text
      })
    return { child, closed: once(child, 'close'), output: () => stripVTControlCharacters(output) }
  }

  async function attempt(command, cwd = folder) {
    const { closed, output } = start(command, cwd)
    const [status] = await closed
    return { status, output: output() }
  }

  async function run(command, cwd = folder) {
    const { status, output } = await attempt(command, cwd)
    if (status !== 0) throw new Error(`\`${command}\` failed in ${cwd}:\n${output}`)
    return output
  }

  return {
    folder,
    scripts: readManifest(folder).scripts,
    attempt,
    run,
    install() {
      const hasPnpm = spawnSync('pnpm --version', { shell: true }).status === 0
      const pnpm = hasPnpm ? 'pnpm' : `npx -y ${readManifest(repository).packageManager}`
      return run(`${pnpm} install --no-frozen-lockfile`)
    },
    /** Copies of the example's files in `site/`, with `files` as `../project`. */
    copy(label, paths, files) {
      const [site, project] = ['site', 'project'].map((each) => join(scratch, label, each))
      rmSync(join(scratch, label), { recursive: true, force: true })
      for (const path of ['package.json', ...paths])
        cpSync(join(folder, path), join(site, path), { recursive: true })
      writeFiles(project, files)
      return { site, project }
    },
    clean: () => rmSync(scratch, { recursive: true, force: true }),
    /** Run a dev server on this machine while `use` runs. */
    async serve(command, cwd, use) {
      const port = await freePort()
      const server = start(`${command} --host 127.0.0.1 --port ${port}`, cwd, { detached: true })
      const get = (path) =>
        fetch(`http://127.0.0.1:${port}${path}`, { signal: AbortSignal.timeout(20_000) })
      try {
        await use({ get, text: async (path) => (await get(path)).text(), output: server.output })
      } catch (error) {
        throw new Error(`${String(error.message).slice(0, 1000)}\n${server.output()}`)
      } finally {
        // The whole group: the server is a child of the shell.
        if (server.child.exitCode === null) process.kill(-server.child.pid, 'SIGKILL')
        await server.closed
      }
    },
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

// A real VS Code, with its built-in extensions and our packed one, in Chromium.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { unzipSync } from 'fflate'
import { browserNote, launch, newPage } from '../support/browser.js'
import { onDisk, repository, write } from '../support/projects.js'
import { run } from '../support/run.js'

const command = process.env.CODE_SERVER_PATH
/** Why the tests can't run, if so. */
export const vscodeNote = command ? browserNote : ' (skipped: no code-server in CODE_SERVER_PATH)'

/** All that bears on typing and renaming stays at its default. */
const settings = {
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'chat.disableAIFeatures': true,
  'git.enabled': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.reduceMotion': 'on',
  'editor.minimap.enabled': false,
  // As on the desktop.
  'files.autoSave': 'off',
}

async function unpackExtension(folder) {
  const file = join(folder, 'tfwc.vsix')
  const packed = await run(process.execPath, [join(repository, 'editors/vscode/pack.js'), file])
  if (packed.code !== 0) throw new Error(packed.stderr)
  const files = Object.entries(unzipSync(readFileSync(file)))
  const own = files.filter(([path]) => path.startsWith('extension/'))
  write(join(folder, 'extensions'), Object.fromEntries(own))
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let said = ''
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk) => {
        said += chunk
        const address = /listening on (http:\S+)/.exec(said)?.[1]
        if (address) resolve(address)
      })
    server.on('error', reject).on('exit', () => reject(new Error(`code-server ended:\n${said}`)))
  })
}

/** Opens a folder. Returns Playwright's `page`, and `stop`. */
export async function startVscode(folder) {
  const home = onDisk({ 'data/User/settings.json': JSON.stringify(settings) })
  await unpackExtension(home)
  const flags = [
    ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--config', join(home, 'config.yaml')],
    ['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')],
    ['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
    // It ends by itself if the tests are killed.
    ['--disable-workspace-trust', '--idle-timeout-seconds', '300'],
  ]
  const env = {
    // conda-forge's script takes the first Node on the PATH, and needs its own.
    PATH: dirname(command) + delimiter + process.env.PATH,
    HOME: home,
    TMPDIR: home,
    EXTENSIONS_GALLERY: '{}',
  }
  // In a group of its own, so that the extension host and the language servers end with it.
  const server = spawn(command, flags.flat(), { env, detached: true })
  const ended = once(server, 'close').catch(() => undefined)
  let browser
  async function stop() {
    await browser?.close()
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGKILL')
    await ended
  }
  try {
    const address = await addressOf(server)
    browser = await launch()
    const page = await newPage(browser, { viewport: { width: 1100, height: 700 } })
    page.setDefaultTimeout(60_000)
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`)
    await page.locator('.explorer-item').first().waitFor()
    return { page, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

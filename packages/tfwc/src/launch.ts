#!/usr/bin/env node
// The start of the bundled command. It runs the bundle from V8's code cache, so that a run doesn't
// begin by compiling the same functions again.
import { existsSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Script } from 'node:vm'
import { cacheFolder, hashOf, isOwnFolder } from 'tfw-compiler/internal/cache-folder'
import { setV8Flags } from './v8-flags.ts'

/** The bundler fills these in: a hash of the bundle, and the packages that stay outside it. */
declare const bundled: { readonly hash: string; readonly outside: readonly string[] }

const require = createRequire(import.meta.url)

function versionOf(name: string): string | undefined {
  const paths = require.resolve.paths(name)?.map((folder) => join(folder, name, 'package.json'))
  const path = paths?.find(existsSync)
  return path && JSON.parse(readFileSync(path, 'utf8')).version
}

/** V8 doesn't check the code that it is given, so the file starts with a hash of the rest. */
function readCode(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path)
    const code = bytes.subarray(bytes.indexOf('\n') + 1)
    return `${hashOf(code)}\n` === String(bytes.subarray(0, -code.length)) ? code : undefined
  } catch {
    return undefined
  }
}

function keepCode(folder: string, path: string, script: Script | undefined): void {
  const draft = `${path}.${process.pid}.tmp`
  try {
    utimesSync(folder, new Date(), new Date())
    if (!script) return
    const code = script.createCachedData()
    writeFileSync(draft, Buffer.concat([Buffer.from(`${hashOf(code)}\n`), code]), { mode: 0o600 })
    renameSync(draft, path)
  } catch {
    // The next run is only slower.
    if (existsSync(draft)) rmSync(draft, { force: true })
  }
}

const build = hashOf(
  String([bundled.hash, process.version, process.arch, bundled.outside.map(versionOf)]),
)
const folder = join(cacheFolder('runs'), `code-${build}`)
// A machine that runs us once, as in CI, has no use for more code than came with us.
const isFirstRun = !existsSync(folder)
// Each command compiles other functions.
const command = /^[a-z]+$/.exec(process.argv[2] ?? '')?.[0]
const path =
  command && !process.argv.includes('--no-cache') && isOwnFolder(folder) && join(folder, command)
const own = path ? readCode(path) : undefined
// The bundler leaves some for a first run, where that is on the same Node as it was built on.
const cachedData = own ?? readCode(fileURLToPath(new URL(`${build}.code`, import.meta.url)))

// V8 takes only code that was compiled under the same flags.
setV8Flags()
const filename = fileURLToPath(new URL('bundle.js', import.meta.url))
const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  ...(cachedData && { cachedData }),
})
const isStale = !cachedData || script.cachedDataRejected || !(own || isFirstRun)
if (path) process.once('exit', () => keepCode(folder, path, isStale ? script : undefined))
script.runInThisContext()(require, (name: string) => import(name), import.meta.url, build)

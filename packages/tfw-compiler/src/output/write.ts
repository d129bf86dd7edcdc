// The new site is made beside the old one and then takes its place, so that a build which is
// killed or fails leaves the old one whole.
import {
  accessSync,
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import type { Project } from 'tfw-project'
import { foldersAbove, outputRecord, toMessage } from 'tfw-project/internal'
import type { VFileMessage } from 'vfile-message'
import { messageOf } from '../extensions.ts'
import {
  checkPlace,
  type ForeignFile,
  foreignFilesIn,
  Refusal,
  readRecord,
  realPath,
  writeRecord,
} from './guard.ts'
import { lock } from './lock.ts'
import { startWriter } from './writer.ts'

/** A path in the output, and how to make its content. */
export type OutputFile = readonly [
  path: string,
  make: () => string | Uint8Array | Promise<string | Uint8Array>,
]

type Files = Iterable<OutputFile> | AsyncIterable<OutputFile>

export interface WriteOptions {
  /** The project that was built, whose sources the folder must stay clear of. */
  readonly project: Project
  readonly onProgress?: ((done: number) => void) | undefined
}

/** Make `folder` hold `files`. Files that we didn't write stay. Returns a message if it can't. */
export async function writeOutput(
  folder: string,
  files: Files,
  options: WriteOptions,
): Promise<VFileMessage | undefined> {
  try {
    const out = realPath(folder)
    checkPlace(out, options.project)
    readRecord(out)
    mkdirSync(dirname(out), { recursive: true })
    const canSwap = isSwappable(out)
    const aside = (name: string): string =>
      canSwap ? join(dirname(out), `.${basename(out)}.tfwc-${name}`) : join(out, `.tfwc-${name}`)
    const unlock = await lock(aside('lock'))
    if (!unlock)
      throw new Refusal(
        `another build is writing to it. Wait for that one, or remove \`${aside('lock')}\``,
      )
    try {
      await replace(out, aside('new'), canSwap ? aside('old') : undefined, files, options)
    } finally {
      rmSync(aside('new'), { recursive: true, force: true })
      unlock()
    }
    return undefined
  } catch (error) {
    if (error instanceof Error && 'ruleId' in error) return error as VFileMessage
    const isFull = (error as NodeJS.ErrnoException).code === 'ENOSPC'
    const cause =
      error instanceof Refusal
        ? error.message
        : isFull
          ? 'the disk is full. Free some space and build again'
          : `${messageOf(error)}. Fix that and build again`
    return toMessage({
      ruleId: 'output-refused',
      file: folder,
      reason: `Cannot write to this folder: ${cause}. Nothing in it was changed.`,
    })
  }
}

/** A mount point, or a folder in a read-only one, can't be renamed. */
function isSwappable(out: string): boolean {
  if (!existsSync(out)) return true
  return (
    attempt(() => accessSync(dirname(out), constants.W_OK)) &&
    statSync(out).dev === statSync(dirname(out)).dev
  )
}

async function replace(
  out: string,
  stage: string,
  old: string | undefined,
  files: Files,
  options: WriteOptions,
): Promise<void> {
  // A build that died between its two renames left the site under the other name.
  if (old && existsSync(old) && !existsSync(out)) renameSync(old, out)
  for (const leftover of [stage, old ?? stage]) rmSync(leftover, { recursive: true, force: true })
  const ours = readRecord(out)
  const placeIn = (root: string, path: string): string => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    return join(root, path)
  }

  const written = new Set<string>()
  const writer = startWriter()
  try {
    for await (const [path, make] of files) {
      if (/(?:^|[\\/])\.\.(?:[\\/]|$)/.test(path))
        throw new Refusal(`\`${path}\` would lie outside it`)
      await writer.write(`${stage}/${path}`, await make())
      written.add(path)
      options.onProgress?.(written.size)
    }
  } finally {
    await writer.finish()
  }
  const foreignFiles = foreignFilesIn(out, ours)
  for (const foreign of foreignFiles) carryOver(foreign, out, stage, written)
  writeFileSync(placeIn(stage, outputRecord), writeRecord(written))

  if (!existsSync(out)) renameSync(stage, out)
  else if (old && attempt(() => renameSync(out, old))) {
    if (!attempt(() => renameSync(stage, out))) {
      renameSync(old, out)
      throw new Refusal('another program holds the new files open. Close it and build again')
    }
    // What can't be removed now goes with the next build.
    await rm(old, { recursive: true, force: true }).catch(() => undefined)
  } else {
    // Windows won't rename a folder that a program has open, so the files move one by one.
    const recordNow = (paths: Iterable<string>): void => {
      writeFileSync(join(stage, outputRecord), writeRecord(paths))
      renameSync(join(stage, outputRecord), join(out, outputRecord))
    }
    ours.delete(outputRecord)
    const kept = new Set(foreignFiles.map(({ path }) => path))
    const stale = foreignFilesIn(out, new Set([...written, outputRecord])).filter(
      ({ path }) => !kept.has(path),
    )
    recordNow(new Set([...ours, ...written]))
    for (const path of written) renameSync(join(stage, path), placeIn(out, path))
    for (const { path } of stale) {
      rmSync(join(out, path), { force: true })
      for (const folder of foldersAbove(path).slice(0, -1))
        if (readdirSync(join(out, folder)).length === 0) rmdirSync(join(out, folder))
    }
    recordNow(written)
  }
}

/** Put a file that isn't ours into the new site too, while the old one still has it. */
function carryOver(
  { path, kind }: ForeignFile,
  out: string,
  stage: string,
  written: Set<string>,
): void {
  const [from, to] = [join(out, path), join(stage, path)]
  if (kind === 'folder' && !written.has(path)) mkdirSync(to, { recursive: true })
  else if (existsSync(to)) {
    const isSame =
      kind === 'file' && statSync(to).isFile() && readFileSync(from).equals(readFileSync(to))
    if (!isSame)
      throw new Refusal(
        `the site needs \`${path}\`, and the one that is there was not written by tfwc. Move it away`,
      )
    written.delete(path)
  } else {
    mkdirSync(dirname(to), { recursive: true })
    if (kind === 'link') symlinkSync(readlinkSync(from), to)
    else if (!attempt(() => linkSync(from, to))) copyFileSync(from, to)
  }
}

function attempt(action: () => void): boolean {
  try {
    action()
    return true
  } catch {
    return false
  }
}

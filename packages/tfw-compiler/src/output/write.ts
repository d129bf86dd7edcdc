// The new site is made beside the old one and then takes its place, so that a build which is
// killed or fails leaves the old one whole.
import {
  accessSync,
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import type { Project } from 'tfw-project'
import { outputRecord } from 'tfw-project/files'
import { describeError, toMessage } from 'tfw-project/messages'
import type { VFileMessage } from 'vfile-message'
import {
  checkPlace,
  type ForeignFile,
  foreignFilesIn,
  Refusal,
  readRecord,
  realPath,
  writeRecord,
} from './guard.ts'
import { HalfWritten, isSameFile, replaceInPlace } from './in-place.ts'
import { lock } from './lock.ts'
import { move } from './move.ts'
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
      await discard(aside('new'))
      unlock()
    }
    return undefined
  } catch (error) {
    if (error instanceof Error && 'ruleId' in error) return error as VFileMessage
    const isFull = (error as NodeJS.ErrnoException).code === 'ENOSPC'
    const cause =
      error instanceof Refusal || error instanceof HalfWritten
        ? error.message
        : isFull
          ? 'the disk is full. Free some space and build again'
          : `${describeError(error)}. Fix that and build again`
    const state =
      error instanceof HalfWritten
        ? 'It now holds a mix of the old site and the new one, so do not publish it'
        : 'Nothing in it was changed'
    return toMessage({
      ruleId: 'output-refused',
      file: folder,
      reason: `Cannot write to this folder: ${cause}. ${state}.`,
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

  const written = new Set<string>()
  const writer = startWriter(stage, out, ours)
  try {
    for await (const [path, make] of files) {
      if (/(?:^|[\\/])\.\.(?:[\\/]|$)/.test(path))
        throw new Refusal(`\`${path}\` would lie outside it`)
      await writer.write(path, await make())
      written.add(path)
      options.onProgress?.(written.size)
    }
  } finally {
    await writer.finish()
  }
  const foreignFiles = foreignFilesIn(out, ours)
  for (const foreign of foreignFiles) carryOver(foreign, out, stage, written)
  mkdirSync(stage, { recursive: true })
  writeFileSync(join(stage, outputRecord), writeRecord(written))

  if (!existsSync(out)) await move(stage, out)
  else if (old && attempt(() => renameSync(out, old))) {
    await move(stage, out).catch(async () => {
      await move(old, out)
      throw new Refusal('another program holds the new files open. Close it and build again')
    })
    await discard(old)
  } else {
    // From the disk and not from the record, which could name any path.
    const kept = new Set([...foreignFiles.map(({ path }) => path), outputRecord])
    const present = foreignFilesIn(out, new Set()).map(({ path }) => path)
    await replaceInPlace(out, stage, new Set(present.filter((path) => !kept.has(path))), written)
  }
}

/** What can't be removed now goes with the next build. */
function discard(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true }).catch(() => undefined)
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
    if (kind !== 'file' || !isSameFile(from, to))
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

// A host's dev server watches this folder, so unlike `writeOutput` we never swap it for a new one,
// and touch only the files that differ.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import type { OutputFiles } from 'tfw-compiler'
import { Refusal, readRecord, writeRecord } from 'tfw-compiler/internal/output'
import { outputRecord } from 'tfw-project/files'
import { describeError } from 'tfw-project/messages'
import { foldersAbove, leavesRoot } from 'tfw-project/paths'
import { hostError } from './options.ts'

export function mirror(folder: string, files: OutputFiles): Promise<void> {
  return write(folder, files).catch((error: unknown) => {
    const cause =
      error instanceof Refusal
        ? 'it holds something that tfwc did not write. Move that away'
        : describeError(error)
    throw hostError(`Cannot write the pages to \`${folder}\`: ${cause}.`)
  })
}

async function write(folder: string, files: OutputFiles): Promise<void> {
  const before = readRecord(folder)
  before.delete(outputRecord)
  // All is made first, so that the host sees the whole change at once.
  const contents = new Map<string, Buffer>()
  for (const [path, make] of files) contents.set(path, Buffer.from(await make()))

  const put = (path: string, content: Buffer): void => {
    const target = join(folder, path)
    if (existsSync(target) && readFileSync(target).equals(content)) return
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, content)
  }
  // If we are killed halfway, the record still names every file of ours.
  put(outputRecord, Buffer.from(writeRecord(new Set([...before, ...files.keys()]))))
  for (const path of before) if (!files.has(path)) remove(folder, path)
  for (const [path, content] of contents) put(path, content)
  put(outputRecord, Buffer.from(writeRecord(files.keys())))
}

function remove(folder: string, path: string): void {
  if (path.split(/[\\/]/).some(leavesRoot)) return
  rmSync(join(folder, path), { force: true })
  for (const above of foldersAbove(path)
    .slice(0, -1)
    .map((each) => join(folder, each)))
    if (existsSync(above) && readdirSync(above).length === 0) rmdirSync(above)
}

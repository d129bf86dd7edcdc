// The one place that writes to sources: all of a rename's files, or none.

import { randomUUID } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { decode, spliceBytes } from 'tfw-project/internal'
import { detailsOf } from '../page.ts'
import { toSplices } from './edit.ts'
import type { Files } from './rename.ts'

interface Change {
  readonly path: string
  readonly draft: string
  readonly before: Uint8Array
}

/** Each file keeps its encoding and line ends. Returns why nothing was changed, if so. */
export function writeRename(files: Files): string | undefined {
  const changes: Change[] = []
  const replaced: Change[] = []
  let current: string | null = ''
  try {
    for (const file of files) {
      current = file.page.source
      changes.push(prepare(file))
    }
    for (const change of changes) {
      current = change.path
      renameSync(change.draft, change.path)
      replaced.push(change)
    }
    return undefined
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const why = code
      ? `${code}. Check that it may be written, and that no program holds it`
      : message
    const left = replaced.filter((change) => !restore(change)).map(({ path }) => `\`${path}\``)
    const state =
      left.length > 0 ? `${left.join(', ')} could not be put back` : 'No file was changed'
    return `Cannot change \`${current}\`: ${why}. ${state}.`
  } finally {
    for (const { draft } of changes) rmSync(draft, { force: true })
  }
}

/** Write the new bytes beside the file. */
function prepare({ page, edits }: Files[number]): Change {
  const { project, path: own = '' } = detailsOf(page)
  const { encoding } = project.settings
  // The disk may hold a name decomposed, and a link has to stay a link.
  const spellings = [own, own.normalize('NFD')].map((each) => join(project.root, each))
  const path = realpathSync(spellings.find(existsSync) ?? join(project.root, own))
  accessSync(path, constants.W_OK)
  const before = readFileSync(path)
  if (decode(before, encoding).text !== page.text)
    throw new Error('it has changed since it was read. Run the command again')
  const after = spliceBytes(before, toSplices(page, edits), encoding)
  if (!after) throw new Error('its encoding cannot hold the new text. Save it as UTF-8')
  const draft = join(dirname(path), `.rename.tfwc-${randomUUID()}`)
  try {
    writeFileSync(draft, after)
    chmodSync(draft, statSync(path).mode)
  } catch (error) {
    rmSync(draft, { force: true })
    throw error
  }
  return { path, draft, before }
}

function restore({ path, before }: Change): boolean {
  try {
    writeFileSync(path, before)
    return true
  } catch {
    return false
  }
}

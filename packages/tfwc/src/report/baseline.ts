import { renameSync } from 'node:fs'
import { join } from 'node:path'
import type { Project } from 'tfw-project'
import {
  baselineFor,
  baselineName,
  damagedBaseline,
  withoutBaseline,
} from 'tfw-project/internal/baseline'
import { writeSync } from 'to-vfile'
import type { VFileMessage } from 'vfile-message'

import { Failure } from '../failure.ts'

export function unaccepted(project: Project, messages: readonly VFileMessage[]): VFileMessage[] {
  const left = withoutBaseline(project, messages)
  if (!left) throw new Failure(damagedBaseline)
  return left
}

/** Returns how many findings it holds. */
export function writeBaseline(project: Project, messages: readonly VFileMessage[]): number {
  const { text, count } = baselineFor(messages)
  const draft = join(project.root, `.${baselineName}.${process.pid}`)
  writeSync({ path: draft, value: text })
  renameSync(draft, join(project.root, baselineName))
  return count
}

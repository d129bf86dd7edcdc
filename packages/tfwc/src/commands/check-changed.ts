// `tfwc check --changed`: the findings of the changed files, and all others that the commit lacks.
import { type Compilation, type Compiler, isCompiled } from 'tfw-compiler'
import type { Project } from 'tfw-project'
import { changedFiles, isCode, isConfig } from 'tfw-project/internal/changes'
import { baseOrTip, commitStorage, NoHistory } from 'tfw-project/internal/commits'
import { siteFilesOf } from 'tfw-project/internal/project'
import { toMessage } from 'tfw-project/messages'
import { joinPath } from 'tfw-project/paths'
import type { VFileMessage } from 'vfile-message'
import { Failure } from '../failure.ts'
import { type Checked, reportedFor } from './check-some.ts'

/** Of the logo, the styles and the like. */
export const siteMessagesOf = (project: Project): VFileMessage[] =>
  siteFilesOf(project).findings.flatMap(
    (finding) => toMessage(finding, project.settings.rules) ?? [],
  )

const allOf = ({ project, messages }: Compilation): VFileMessage[] => [
  ...messages,
  ...siteMessagesOf(project),
]

/** Only files that are the same are compared, so a finding has not moved. Its advice may have changed. */
const keyOf = (message: VFileMessage & { subject?: string }): string => {
  const { file, line, column, ruleId, fatal, subject, reason } = message
  return JSON.stringify([file, line, column, ruleId, fatal, subject || reason])
}

export async function checkChanged(compiler: Compiler, ref: string | undefined): Promise<Checked> {
  try {
    return await compared(compiler, ref)
  } catch (error) {
    if (error instanceof NoHistory)
      throw new Failure(`${error.message}, so --changed has nothing to compare with.`)
    throw error
  }
}

async function compared(compiler: Compiler, ref: string | undefined): Promise<Checked> {
  const { project } = compiler
  const commit = baseOrTip(project.root, ref)
  const changed = project.group.members.flatMap(({ project: own, folder }) =>
    changedFiles(own, ref).map((path) => ({ path: joinPath(folder, path), own })),
  )
  const compilation = await compiler.compile()
  const isRuleChanged = changed.some(
    ({ path, own }) => isConfig(path) || (own.settings.plugins && isCode(path)),
  )
  if (!commit || isRuleChanged) return { compilation, isReported: () => true }

  const isOwn = reportedFor(
    compilation,
    changed.map(({ path }) => path),
  )
  const sources = allOf(compilation).flatMap((message) =>
    isOwn(message) ? [] : (message.file ?? []),
  )
  const earlier = await compiler.reopen({
    storage: commitStorage(project, commit),
    onProgress: undefined,
  })
  const before = await earlier.compilePart({ sources, menu: true })
  const known = new Set(isCompiled(before) ? allOf(before).map(keyOf) : [])
  return {
    compilation,
    isReported: (message) =>
      isOwn(message) || message.ruleId === 'no-history' || !known.has(keyOf(message)),
  }
}

import { projectMessages as ofSettings, unsavedDocument } from 'remark-preset-tfw/internal'
import { outputOf } from 'tfw-manifest'
import { baselineName, damagedBaseline, withoutBaseline } from 'tfw-project/internal/baseline'
import { toMessage } from 'tfw-project/messages'
import { foldersAbove } from 'tfw-project/paths'
import { ownerOf } from 'tfw-project/site'
import { metadataOf } from 'tfw-project/stage'
import type { VFileMessage } from 'vfile-message'
import type { Compiler } from '../compiler.ts'

/** The messages that the baseline has not accepted. If it can't be read: all, and one that says so. */
export function unaccepted({ project }: Compiler, all: readonly VFileMessage[]): VFileMessage[] {
  const damaged = { ruleId: 'invalid-config', file: baselineName, reason: damagedBaseline } as const
  return withoutBaseline(project, all) ?? [...all, toMessage(damaged) as VFileMessage]
}

/** The messages that belong to no page's text: those of the settings, the manifest and the menu. */
export function projectMessages({ project }: Compiler): VFileMessage[] {
  return ofSettings(project)
}

/** What a build would do with the page at `source`, or with `text` if that were saved there. */
export function publicationOf(
  compiler: Compiler,
  source: string,
  text?: string,
): 'published' | 'draft' | 'unpublished' {
  const { project, path } = ownerOf(compiler.project, source)
  const isDraft =
    text === undefined
      ? project.has(path) && !project.isPage(path)
      : metadataOf(project, unsavedDocument(project, path, text)).draft === true
  if (isDraft) return 'draft'
  const way = [path, ...foldersAbove(path)]
  const isHidden = !project.has(path) && project.listing.hidden.some((each) => way.includes(each))
  return !isHidden && outputOf(project, path) ? 'published' : 'unpublished'
}

// The site as it is now, or as it last was good.
import type { Compilation, Compiler } from 'tfw-compiler'
import type { Project, RuleId } from 'tfw-project'
import { blockingRules } from 'tfw-project/internal/messages'
import { describeError, toMessage } from 'tfw-project/messages'
import { looseKey } from 'tfw-project/paths'
import { createSite, type Site } from 'tfw-site'
import type { VFileMessage } from 'vfile-message'
import { unaccepted } from '../report/baseline.ts'

export interface Build {
  /** The project's root, which the messages' files are relative to. */
  readonly root: string
  readonly messages: readonly VFileMessage[]
  readonly milliseconds: number
  /** It failed, and the last good site is still served. */
  readonly isStale: boolean
}

export interface LiveSite {
  readonly build: Build
  readonly good:
    | {
        readonly site: Site
        readonly compilation: Compilation
        readonly configs: readonly string[]
      }
    | undefined
  readonly latest: Compilation | undefined
}

function configsOf({ settingsFile, config, layout }: Project): string[] {
  return [settingsFile, config, ...layout.config.files].flatMap((file) => file?.path ?? [])
}

/** `last` itself where nothing has changed. */
export async function rebuild(
  compiler: Compiler,
  base: string | undefined,
  last?: LiveSite,
): Promise<LiveSite> {
  const start = performance.now()
  const { project } = compiler
  const finish = (
    messages: readonly VFileMessage[],
    latest?: Compilation,
    good = last?.good,
  ): LiveSite => {
    return {
      good,
      latest,
      build: {
        root: project.root,
        messages,
        milliseconds: performance.now() - start,
        isStale: good === last?.good,
      },
    }
  }
  const error = (file: string, reason: string): VFileMessage[] => [
    toMessage({ ruleId: 'invalid-config', file, reason }) as VFileMessage,
  ]
  try {
    const compilation = await compiler.compile()
    if (compilation === last?.latest) return last
    const configs = configsOf(project)
    // Editors save by renaming, and without its config a project would show what it excludes.
    const gone = last?.good?.configs.find(
      (path) => !configs.some((each) => looseKey(each) === looseKey(path)),
    )
    if (gone)
      return finish(
        error(
          gone,
          'This file is gone. Put it back, or start `tfwc serve` again to go on without it.',
        ),
        compilation,
      )
    const site = compilation.pages.length > 0 ? await createSite(compilation, { base }) : undefined
    const messages = unaccepted(project, [...compilation.messages, ...(site?.messages ?? [])])
    const isBroken = messages.some(
      ({ fatal, ruleId }) => fatal && blockingRules.includes(ruleId as RuleId),
    )
    return finish(
      messages,
      compilation,
      site && !(isBroken && last?.good) ? { site, compilation, configs } : undefined,
    )
  } catch (thrown) {
    return finish(error('.', describeError(thrown)))
  }
}

import type { Root } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMessageControl from 'remark-message-control'
import type { RuleId, StageOptions } from 'tfw-project'
import { mandatoryRules, rules } from 'tfw-project/internal/messages'
import { locateFile } from 'tfw-project/internal/stage'
import { toMessage } from 'tfw-project/messages'
import type { Processor, Transformer } from 'unified'
import { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'
import { pageMessages } from '../check/findings.ts'
import { carriedBy, type FileSet, unaccepted } from './carried.ts'

export interface Options extends StageOptions {
  /** Report notes too, as `tfwc check --verbose` does. Default: `false`. */
  readonly verbose?: boolean | undefined
}

const sources = [...new Set(Object.values(rules).map(([source]) => source))]

/** Report what `tfwc check` does. The page is parsed apart, so the pipeline's tree is never touched. */
export function remarkLintTfw(
  this: Processor,
  given?: Options | null,
  fileSet?: FileSet,
): Transformer<Root> {
  // Without these, `--output` would write tables and front matter back as plain text.
  this.use(remarkGfm).use(remarkFrontmatter)
  const options = given ?? {}
  const control = remarkMessageControl({ name: 'lint', source: sources })

  /** Less those that a `<!--lint disable-->` covers. */
  function enabled(tree: Root, { value }: VFile, messages: VFileMessage[]): VFileMessage[] {
    if (!/<!--\s*lint\s/.test(String(value))) return messages
    const controlled = new VFile({ value, messages: [...messages] })
    try {
      control(tree, controlled)
    } catch {
      // A comment with an unknown keyword, which remark-lint reports.
      return messages
    }
    const kept = new Set(controlled.messages)
    return messages.filter(
      (each) => kept.has(each) || mandatoryRules.includes(each.ruleId as RuleId),
    )
  }

  return (tree, file) => {
    const located = locateFile(file, options)
    const { project, path, fault } = located
    const messages = fault
      ? [toMessage({ ...fault, file: path }) as VFileMessage]
      : [
          ...carriedBy(file, located, fileSet),
          ...enabled(tree, file, unaccepted(project, pageMessages(project, path, file.value))),
        ]
    for (const message of messages) {
      if (message.fatal === undefined && !options.verbose) continue
      message.file = file.path
      file.messages.push(message)
    }
  }
}

import type { Finding } from 'tfw-project/internal'

/** Which rule chose a target. docs/citations.md explains each. */
export type Rule =
  | 'named-artifact'
  | 'named-task'
  | 'named-file'
  | 'nearest-artifact'
  | 'task-board'
  | 'own-page'
  | 'own-task'
  | 'project'
  | 'debt-registry'
  | 'debt-review'
  | 'record'
  | 'external'

export type Warning = Pick<Finding, 'ruleId' | 'reason'>

export type Outcome =
  | {
      readonly kind: 'link'
      readonly source: string
      readonly anchor?: string | undefined
      readonly rule: Rule
      readonly warning?: Warning | undefined
      /** How far past the mention the words of a section's name go on. */
      readonly extra?: number | undefined
    }
  | { readonly kind: 'external'; readonly url: string }
  | { readonly kind: 'unresolved'; readonly warning: Warning }
  /** Left as text, with no warning. */
  | { readonly kind: 'text'; readonly why: string }

export function leave(why: string): Outcome {
  return { kind: 'text', why }
}

export function unresolved(reason: string): Outcome {
  return { kind: 'unresolved', warning: { ruleId: 'unresolved-citation', reason } }
}

export function listOf(names: readonly string[]): string {
  const shown = names.slice(0, 8).map((name) => `\`${name}\``)
  return shown.join(', ') + (names.length > 8 ? ` and ${names.length - 8} more` : '')
}

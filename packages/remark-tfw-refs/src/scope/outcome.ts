import type { Finding } from 'tfw-project/messages'
import { credited, type NamedRule, type Provenance } from '../named-rule.ts'
import type { Options } from '../options.ts'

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
  | 'file-family'
  | 'external'
  | 'history'

/** A row, a section or a page that is gone, as it last stood. */
export interface Removed {
  /** Its name, its page and the commit that removed it. */
  readonly title: string
  readonly date: string
  readonly commit: string
  /** Plain paragraphs. */
  readonly texts: readonly string[]
}

/** The ways in which a citation finds no one target. Guards refuse a target that was found. */
export const misses = [
  'undefined-id',
  'several-definitions',
  'no-task',
  'no-artifact',
  'several-artifacts',
  'no-file',
  'several-files',
  'unpublished-file',
  'no-spot',
  'no-phase',
  'several-pages',
  'unresolved-name',
  'other-project',
  'ignored-family',
] as const

export type Warning = Omit<Finding, 'file' | 'place'>

export interface Link extends Provenance {
  readonly kind: 'link'
  readonly source: string
  readonly anchor?: string | undefined
  readonly rule: Rule
  readonly warning?: Warning | undefined
  /** How far past the mention the words of a section's name go on. */
  readonly extra?: number | undefined
  readonly removed?: Removed
}

export type Outcome =
  | Link
  | ({ readonly kind: 'external'; readonly url: string } & Provenance)
  | { readonly kind: 'unresolved'; readonly warning: Warning }
  /** Left as text, with at most a note. `guard` is the id of a guard or a miss. */
  | {
      readonly kind: 'text'
      readonly guard: string
      readonly why: string
      readonly warning?: Warning
    }

/** An outcome, at its offsets in a passage. */
export interface Resolved {
  readonly start: number
  readonly end: number
  readonly outcome: Outcome
}

export function leave(miss: (typeof misses)[number], why: string): Outcome {
  return { kind: 'text', guard: miss, why }
}

export function foundBy(rule: Pick<NamedRule, 'id' | 'basis'>, outcome: Outcome): Outcome {
  if (outcome.kind !== 'link')
    return outcome.kind === 'external' ? credited(outcome, rule) : outcome
  // Whatever the rule, the first of several that fit is a guess.
  const isGuess = /^(?:ambiguous|duplicate)-/.test(outcome.warning?.ruleId ?? '')
  return credited(outcome, isGuess ? { id: rule.id, basis: 'inferred' } : rule)
}

export const noFile = leave('no-file', 'no page has that name')

export function linkOutside({ external }: Options, id: string): Outcome {
  const [, prefix = '', number = ''] = /^(.*)-(\d+)$/.exec(id) ?? []
  const given = external?.[prefix] ?? ''
  const template = /\{(?:id|number)\}/.test(given) ? given : `${given}{id}`
  const url = template.replaceAll('{id}', encodeURIComponent(id)).replaceAll('{number}', number)
  return { kind: 'external', url }
}

export function unresolved(warning: Omit<Warning, 'ruleId'>): Outcome {
  return { kind: 'unresolved', warning: { ruleId: 'unresolved-citation', ...warning } }
}

export function listOf(names: readonly string[]): string {
  const shown = names.slice(0, 8).map((name) => `\`${name}\``)
  return shown.join(', ') + (names.length > 8 ? ` and ${names.length - 8} more` : '')
}

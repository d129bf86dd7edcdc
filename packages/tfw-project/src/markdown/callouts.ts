// GitHub's alerts, and the five tones that they and MkDocs's admonitions come to.

export type Tone = 'note' | 'tip' | 'important' | 'warning' | 'caution'

/** At the start of a quote's text. */
export const alertMarker = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\r?\n|$)/i

const tones: readonly (readonly [Tone, RegExp])[] = [
  ['tip', /^(?:tip|hint|success|check|done)$/],
  ['important', /^(?:important|example|question|help|faq)$/],
  ['warning', /^(?:warning|attention)$/],
  ['caution', /^(?:caution|danger|error|bug|failure|fail|missing)$/],
]

export function toneOf(type: string): Tone {
  return tones.find(([, types]) => types.test(type))?.[0] ?? 'note'
}

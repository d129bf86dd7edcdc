import { followsTfw } from 'tfw-project/internal/tfw'
import { guards } from '../guards/guards.ts'
import { resolveBareSection } from '../resolve/bare-section.ts'
import { standsAlone, withContext, withoutVerb } from '../resolve/neighbours.ts'
import { pageRules } from '../resolve/rules.ts'
import { formsOf } from '../scan/forms.ts'
import type { Convention } from './convention.ts'

export const tfw: Convention = {
  name: 'tfw',
  isUsed: followsTfw,
  forms: (vocabulary, { external = {} }) => formsOf(vocabulary, Object.keys(external)),
  kinds: ['section', ...new Set(pageRules.flatMap(({ kinds }) => kinds))],
  rules: pageRules,
  guards,
  needsAnchors: true,
  withoutProse: withoutVerb,
  withContext,
  standsAlone,
  inPlace: resolveBareSection,
}

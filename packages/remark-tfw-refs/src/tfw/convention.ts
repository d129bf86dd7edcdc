import { isTfwProject } from 'tfw-project/internal/tfw'
import { isIn } from 'tfw-project/paths'
import { followsTfw, ownsFramework, tfwPath } from 'tfw-project/tfw'
import type { Convention } from '../conventions/convention.ts'
import { grammarOf } from './grammar.ts'
import { guards } from './guards/guards.ts'
import { joiningIn } from './joining.ts'
import { usesFamilyOf } from './known-families.ts'
import { past } from './past.ts'
import { placeOf } from './place.ts'
import { resolveBareSection } from './resolve/bare-section.ts'
import { standsAlone, withContext, withoutVerb } from './resolve/neighbours.ts'
import { pageRules } from './resolve/rules.ts'
import { vocabularyFor, vocabularyOf } from './vocabulary.ts'

export const tfw: Convention = {
  name: 'tfw',
  isUsed: followsTfw,
  whyEmpty: (project) =>
    isTfwProject(project) || project.all || project.find(tfwPath.debt) !== undefined
      ? undefined
      : 'holds no TFW project',
  // The framework's own text cites the framework's own history.
  skips: (project, source) => isIn(tfwPath.framework, source) && !ownsFramework(project),
  grammar: (project, { external = {} }, document) =>
    grammarOf(
      document ? vocabularyFor(project, document) : vocabularyOf(project),
      Object.keys(external),
    ),
  joining: joiningIn,
  placeOf,
  past,
  kinds: ['section', ...new Set(pageRules.flatMap(({ kinds }) => kinds))],
  rules: pageRules,
  guards,
  needsAnchors: true,
  withoutProse: withoutVerb,
  withContext,
  standsAlone,
  usesFamilyOf,
  inPlace: resolveBareSection,
}

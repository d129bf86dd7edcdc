export { allowingMissing, type OptionStyle, reasonOf } from '../messages/finding.ts'
export { indexNames } from '../messages/nearest.ts'
export { blockingRules, mandatoryRules, rules } from '../messages/rules.ts'

export {
  allowingMissing,
  type FindingMessage,
  isOmission,
  type OptionStyle,
  reasonOf,
  relayed,
} from '../messages/finding.ts'
export { indexNames, suggest } from '../messages/nearest.ts'
export { blockingRules, mandatoryRules, rules } from '../messages/rules.ts'

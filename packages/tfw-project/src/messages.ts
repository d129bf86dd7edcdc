// `tfw-project/messages`: findings, and their way to vfile messages.

export { describeError } from './messages/error.ts'
export {
  type Finding,
  type FindingMessage,
  isOmission,
  type Point,
  relayed,
  toMessage,
} from './messages/finding.ts'
export { didYouMean, nearest, suggest } from './messages/nearest.ts'

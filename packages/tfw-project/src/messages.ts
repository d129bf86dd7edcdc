// `tfw-project/messages`: findings, and their way to vfile messages.
export { type Finding, type Point, toMessage } from './messages/finding.ts'
export { didYouMean, nearest } from './messages/nearest.ts'

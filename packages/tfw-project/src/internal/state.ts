export { stateFindings } from '../tfw/state-findings.ts'

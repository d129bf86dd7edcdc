export { baselineFor, baselineName, damagedBaseline, withoutBaseline } from '../project/baseline.ts'

// `tfw-project/data`: grouping, sorting and caching that give the same result on every system.
export { weakMemoize } from './files/cache.ts'
export { compareText, groupBy, naturalKey, sortBy, uniqueBy } from './files/order.ts'
export { flagOf, isRecord, recordOf, textsOf } from './markdown/yaml.ts'

// `remark-tfw-refs/ids`: short ids such as `D24`, as the resolver reads and spells them.
export { familyOfId, idKey, idPattern, numberOfId } from './id.ts'
export { isDebt, spellId } from './tfw/id.ts'

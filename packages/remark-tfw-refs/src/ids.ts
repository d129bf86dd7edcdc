// `remark-tfw-refs/ids`: short ids such as `D24`, as the resolver reads and spells them.
export { familyOfId, idKey, idPattern, isDebt, numberOfId, spellId } from './id.ts'

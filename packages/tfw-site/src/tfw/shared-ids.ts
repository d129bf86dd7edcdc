import { type Compilation, unitOf } from 'tfw-compiler'
import { isIn, stemOf } from 'tfw-project/paths'
import { followsTfw, idFamily, tfwPath } from 'tfw-project/tfw'

/** The ids that may mean the same on every page: those outside the tasks, and debt. */
export function sharedIdsOf(compilation: Compilation): string[] {
  return (followsTfw(compilation.project) ? compilation.pages : []).flatMap((page) => {
    const { path } = page
    if (!path || page.translation || isIn(tfwPath.framework, path)) return []
    const isInTask = unitOf(compilation, page.output) !== undefined
    const ids = page.definitions.flatMap(({ id, isNumbered }) =>
      isNumbered || (isInTask && !id.startsWith(`${idFamily.debt}-`)) ? [] : id,
    )
    return isIn(tfwPath.records, path) ? [stemOf(path).split('__')[0] ?? '', ...ids] : ids
  })
}

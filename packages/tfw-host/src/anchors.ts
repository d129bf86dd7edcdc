import { startTagsIn } from 'tfw-project/markdown'

/** The `<a>` tags in raw HTML that have an id, with the attribute that gives it and its offset. */
export function anchorsIn(html: string): { id: string; attribute: string; start: number }[] {
  return startTagsIn(html).flatMap(({ name, attributes }) => {
    const [own] = ['id', 'name'].flatMap((key) => attributes.filter((each) => each.name === key))
    return name === 'a' && own ? { id: own.value, attribute: own.name, start: own.start } : []
  })
}

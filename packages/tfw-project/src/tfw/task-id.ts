export interface TaskId {
  /** As people cite it. */
  readonly id: string
  /** The prefix and number of a classic id such as `TFW-18`. */
  readonly prefix?: string
  readonly number?: string
}

const dated = /(?:^|[_-])\d{8}(?!\d)/
const classic =
  /^(\p{L}[\p{L}\p{N}]*(?:[-_]\p{L}[\p{L}\p{N}]*)*?)-(\d{1,7}(?:\.\d+)?[a-zA-Z]?)(?![\p{L}\p{N}])/u
const loose = /^(\p{Lu}{2,})[_ ]?(\d{1,7})(?![\p{L}\p{N}])/u

/** The id of the task in a folder of this name. Other than a classic id, it is the whole name. */
export function taskIdOf(name: string): TaskId {
  const plain = plainHyphens(name)
  const [, prefix, number] =
    classic.exec(plain) ?? (dated.test(plain) ? null : loose.exec(plain)) ?? []
  if (!prefix || !number || dated.test(`${prefix}-${number}`)) return { id: name }
  const short = number.replace(/^0+(?=\d)/, '')
  return { id: `${prefix}-${short}`, prefix, number: short }
}

/** One key for all spellings of an id: case and leading zeros don't matter. */
export function taskKey(id: string): string {
  return plainHyphens(id)
    .replace(/(?<=\p{L}-)0+(?=\d)/u, '')
    .toUpperCase()
}

/** Word processors swap in no-break spaces and hyphens. The length stays the same. */
export function plainHyphens(text: string): string {
  if (!/[\u00A0\u2007-\u2011\u202F]/.test(text)) return text
  return text.replace(/[\u00A0\u2007\u2009\u202F\u2010\u2011]/g, (mark) =>
    mark === '\u2010' || mark === '\u2011' ? '-' : ' ',
  )
}

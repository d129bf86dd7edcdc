// The ids that MkDocs makes of titles.
import { recordOf, textsOf } from 'tfw-project/data'

/** By an extension's `slugify` and `separator`. The function is known by its name, and never run. */
export function slugifierOf({
  slugify,
  separator,
}: Readonly<Record<string, unknown>>): (text: string) => string {
  const { python = '', kwds } = recordOf(slugify)
  const name = String(python)
  const joiner = textsOf(separator)[0] ?? '-'
  const unwanted = /[^\p{L}\p{N}_\s-]/gu
  if (!name.startsWith('pymdownx.'))
    return (text) => {
      const letters = name.endsWith('_unicode')
        ? text
        : text.normalize('NFKD').replace(/\P{ASCII}/gu, '')
      const slug = letters.replace(unwanted, '').trim().toLowerCase()
      return slug.replace(joiner === '-' ? /[-\s]+/g : /\s+/g, () => joiner)
    }
  const options = recordOf(kwds)
  const casing = name.includes('gfm')
    ? 'lower-ascii'
    : /uslugify(?!_cased)/.test(name)
      ? 'lower'
      : options.case
  const isEncoded = name.endsWith('_encoded') || options.percent_encode === true
  return (text) => {
    const written = text
      .normalize(options.normalize === 'NFD' ? 'NFD' : 'NFC')
      .replace(/<\/?[^>]*>/g, '')
      .trim()
    const cased =
      casing === 'lower-ascii'
        ? written.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
        : casing === 'lower' || casing === 'fold'
          ? written.toLowerCase()
          : written
    const slug = cased.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', () => joiner)
    return isEncoded ? encodeURIComponent(slug) : slug
  }
}

/** A second `setup` is `setup_1`, and an id with no letters left is `_1`. */
export function uniqueIds(taken: Set<string>): (wanted: string) => string {
  const counts = new Map<string, number>()
  return (wanted) => {
    const [, stem = wanted, digits = 0] = /^(.*)_(\d{1,9})$/s.exec(wanted) ?? []
    let count = counts.get(wanted) ?? Number(digits)
    let id = wanted
    while (!id || taken.has(id)) id = `${stem}_${++count}`
    counts.set(wanted, count)
    taken.add(id)
    return id
  }
}

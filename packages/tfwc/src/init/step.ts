import { lstatSync } from 'node:fs'

/** What becomes of one file. */
export type Step =
  | { readonly kind: 'keep'; readonly path: string }
  | {
      readonly kind: 'create' | 'append'
      readonly path: string
      readonly content: string | Uint8Array
      readonly mode?: number
    }

export function create(path: string, make: () => string | Uint8Array): Step {
  return lstatSync(path, { throwIfNoEntry: false })
    ? { kind: 'keep', path }
    : { kind: 'create', path, content: make() }
}

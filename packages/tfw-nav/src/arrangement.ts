// The one model that `.nav.yml`, `.pages` and the contract's own menu are read into.
import type { Point } from 'tfw-project/messages'
import type { MenuPage } from './menu.ts'

export interface Sort {
  /** `heading` is the title as shown; `title` is only what the metadata states. */
  readonly by: 'path' | 'filename' | 'title' | 'heading' | 'index-first'
  readonly direction: 'asc' | 'desc'
  readonly type: 'natural' | 'alphabetical' | 'numeric'
  readonly sections: 'first' | 'last' | 'mixed'
  readonly ignoreCase: boolean
}

/** A glob, and the output folder that it starts from. */
export interface Ignore {
  readonly folder: string
  readonly glob: string
}

/** What a folder passes down. */
export interface Inherited {
  readonly flatten: boolean
  readonly keepFolderNames: boolean
  readonly useIndexTitle: boolean
  readonly appendUnmatched: boolean
  readonly sort: Sort
  readonly ignore: readonly Ignore[]
}

type Optional<T> = { readonly [Key in keyof T]?: T[Key] | undefined }

export interface Overrides extends Optional<Omit<Inherited, 'sort' | 'ignore'>> {
  readonly sort?: Optional<Sort> | undefined
  readonly ignore?: readonly (Ignore | 'inherit')[] | undefined
}

export type Entry =
  /** A page or a folder; else a link where it has a title, or a glob where the dialect allows. */
  | {
      readonly kind: 'name'
      readonly name: string
      readonly title?: string | undefined
      readonly place?: Point
      readonly isDefault?: boolean
    }
  | {
      readonly kind: 'section'
      readonly title: string
      readonly entries: readonly Entry[]
      readonly index?: MenuPage
      readonly isDefault?: boolean
    }
  | Pattern

export interface Pattern {
  readonly kind: 'pattern'
  readonly glob?: string | undefined
  readonly regex?: string | undefined
  /** Take pages from any depth, and no folders. */
  readonly isFlat?: boolean
  /** It takes what the other patterns leave. */
  readonly isRest?: boolean
  readonly mayBeEmpty?: boolean | undefined
  readonly overrides?: Overrides
  readonly place?: Point
}

export interface Arrangement {
  readonly dialect: 'nav' | 'pages'
  /** The menu file's source path. */
  readonly file?: string
  /** The source folder that its names start from. Default: its own. */
  readonly base?: string
  readonly placeOf?: (path: string[]) => Point
  readonly title?: string | undefined
  readonly hide?: boolean | undefined
  /** `flatten`, for this folder alone. */
  readonly collapse?: boolean | undefined
  /** The order of this folder alone. */
  readonly order?: Sort | undefined
  readonly overrides: Overrides
  readonly entries?: readonly Entry[] | undefined
}

export const rootDefaults: Inherited = {
  flatten: false,
  keepFolderNames: false,
  useIndexTitle: false,
  appendUnmatched: false,
  sort: { by: 'path', direction: 'asc', type: 'natural', sections: 'last', ignoreCase: false },
  ignore: [],
}

export function inherit(
  parent: Inherited,
  { sort = {}, ignore = ['inherit'], ...flags }: Overrides = {},
): Inherited {
  const stated = (values: object) =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))
  return {
    ...parent,
    ...stated(flags),
    sort: { ...parent.sort, ...stated(sort) },
    ignore: ignore.flatMap((each) => (each === 'inherit' ? parent.ignore : each)),
  }
}

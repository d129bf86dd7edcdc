import type { Compilation } from 'tfw-compiler'
import type { VFile } from 'vfile'
import type { Addresses } from './view.ts'

/** What all parts of a site are made from. */
export interface Context extends Addresses {
  readonly compilation: Compilation
  readonly isOffline: boolean
  /** Starts and ends with `/`. */
  readonly base: string
  /** Such as `https://example.org`; '' where it is not known. */
  readonly origin: string
  /** Downloaded images: their paths in the site, by URL. */
  readonly images: ReadonlyMap<string, string>
  readonly logo: string | undefined
  readonly favicon: string | undefined
  readonly styles: readonly string[]
  readonly onFault: ((message: VFile['messages'][number]) => void) | undefined
}

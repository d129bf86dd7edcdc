// What a menu is where no file says. A layout names one: `tfw/contract.ts` makes TFW's.
import { isIndexName } from 'tfw-project/paths'
import type { Entry, Sort } from './arrangement.ts'
import type { Node } from './folder.ts'
import type { Writer } from './index-pages.ts'
import type { GeneratedPage } from './menu.ts'

export interface Base {
  /** By output folder. */
  readonly entries: Map<string, Entry[]>
  /** By the output path of a page or a folder. */
  readonly titles: Map<string, string>
  readonly order: Sort['type']
  /** A folder that is kept out of the menu. */
  readonly unlisted?: string | undefined
  /** Where a made index page stands among its section's entries, if it is one of them. */
  readonly madeIndex?: { readonly position: number }
  /** The pages that it writes itself, in place of a folder's plain list. */
  indexes?(writer: Writer): GeneratedPage[]
}

/** The folders as they lie. */
export function foldersBase(nodes: ReadonlyMap<string, Node>): Base {
  hideShadowedReadmes(nodes)
  return { entries: new Map(), titles: new Map(), order: 'alphabetical' }
}

/** MkDocs leaves out a README beside an index. We publish it, but keep the menu the same. */
function hideShadowedReadmes(nodes: ReadonlyMap<string, Node>): void {
  for (const node of nodes.values()) {
    if (node.kind !== 'folder') continue
    const at = node.children.findIndex(
      (child) =>
        child.kind === 'page' &&
        isIndexName(child.source ?? '') &&
        /README-\d+\.md$/.test(child.path),
    )
    if (at >= 0) node.children.splice(at, 1)
  }
}

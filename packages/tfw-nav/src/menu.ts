export interface MenuPage {
  readonly kind: 'page'
  readonly title: string
  readonly output: string
  readonly anchor?: string
}

export interface MenuLink {
  readonly kind: 'link'
  readonly title: string
  readonly url: string
  /** It names a page that is not there. Only the JSON form keeps it, as MkDocs does. */
  readonly isDead?: boolean
}

export interface MenuSection {
  readonly kind: 'section'
  readonly title: string
  /** The section's own page. `position` is where MkDocs would list it among the children. */
  readonly index?: (MenuPage & { readonly position?: number }) | undefined
  readonly children: readonly MenuItem[]
}

export type MenuItem = MenuPage | MenuLink | MenuSection

/** A page that no source file stands behind. */
export interface GeneratedPage {
  /** Such as `api/index.md`. */
  readonly output: string
  readonly title: string
  /** Markdown, whose links are relative to `output`. */
  readonly content: string
  /** Name its top-level section, and put it before or after the entry with that title. */
  readonly section?:
    | { readonly title?: string; readonly before?: string; readonly after?: string }
    | undefined
}

/** Every page of a menu in reading order, with the sections that lead to it. */
export function* pagesIn(
  items: readonly MenuItem[],
  trail: readonly MenuSection[] = [],
): Generator<{ page: MenuPage; trail: readonly MenuSection[] }> {
  for (const item of items) {
    if (item.kind === 'page') yield { page: item, trail }
    if (item.kind !== 'section') continue
    if (item.index) yield { page: item.index, trail: [...trail, item] }
    yield* pagesIn(item.children, [...trail, item])
  }
}

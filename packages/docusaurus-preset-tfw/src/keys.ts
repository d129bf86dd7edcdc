import { type KeyRules, keyRules } from 'tfw-host'

const { text, flag, number, map, words } = keyRules
const textOrNull = (value: unknown): boolean => value === null || text(value)

/** The front matter that the docs plugin validates, less what we set ourselves. */
export const keys: KeyRules = {
  description: text,
  keywords: words,
  tags: (value) =>
    Array.isArray(value) && value.every((tag) => (tag && text(tag)) || number(tag) || map(tag)),
  // A relative one would be looked for beside our copy of the page.
  image: (value) => typeof value === 'string' && /^(?:https?:\/)?\//.test(value),
  draft: flag,
  unlisted: flag,
  hide_title: flag,
  hide_table_of_contents: flag,
  parse_number_prefixes: flag,
  sidebar_key: text,
  sidebar_label: text,
  sidebar_position: number,
  sidebar_class_name: text,
  sidebar_custom_props: map,
  displayed_sidebar: textOrNull,
  pagination_label: text,
  pagination_next: textOrNull,
  pagination_prev: textOrNull,
  toc_min_heading_level: number,
  toc_max_heading_level: number,
  last_update: map,
}

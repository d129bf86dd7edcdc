import { flagOf, isRecord, textsOf } from 'tfw-project/data'
import type { LayoutMenu } from 'tfw-project/internal/project'
import { outlineOf } from 'tfw-project/markdown'
import type { Site } from '../config/site.ts'

export function menuOf({ files, hasNav, plugins }: Site, usual: LayoutMenu): LayoutMenu {
  const isAwesome = plugins.has('awesome-nav')
  const lists = plugins.get('literate-nav')
  return {
    ...usual,
    dialect: isAwesome ? 'nav' : 'pages',
    sectionLink: plugins.has('section-index') ? 'first' : 'index',
    // awesome-nav sets the config's own menu aside.
    nav: hasNav && !isAwesome ? files.find(({ value }) => isRecord(value) && value.nav) : undefined,
    lists: lists && {
      name: textsOf(lists.nav_file)[0] ?? 'SUMMARY.md',
      startsMenu: flagOf(lists.implicit_index) ?? false,
    },
    heading(document) {
      const { title, opensWithTitle } = outlineOf(document)
      return opensWithTitle ? title : undefined
    },
    missingHeading: (own, inMenu) => inMenu || own,
  }
}

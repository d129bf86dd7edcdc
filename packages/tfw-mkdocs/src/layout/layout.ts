import type { Project } from 'tfw-project'
import { loadConfig, mkdocsConfig } from 'tfw-project/internal/mkdocs'
import {
  type Layout,
  type LayoutConfig,
  type LayoutPages,
  type LayoutReader,
  type LayoutSyntax,
  plainLayout,
} from 'tfw-project/internal/project'
import { folderOf, isIndexName, joinPath, nameOf, routeOf } from 'tfw-project/paths'
import { type Site, siteOf } from '../config/site.ts'
import { parsePage } from '../syntax/parse.ts'
import { filesOf } from './files.ts'
import { linksOf } from './links.ts'
import { menuOf } from './menu.ts'

/** What the compiler opens a MkDocs site with. `path` is its config's, from the root. */
export function mkdocsReader(path: string): LayoutReader {
  return (project, read): Layout => {
    const site = siteOf(loadConfig(path, read))
    return {
      conventions: [],
      config: configOf(site),
      pages: pagesOf(site),
      files: filesOf(project, site),
      links: linksOf(project, site),
      menu: menuOf(site, plainLayout(project).menu),
      syntax: syntaxOf(project, site),
    }
  }
}

function configOf({ files, findings, settings }: Site): LayoutConfig {
  const [{ path, placeOf }] = files
  const { site = {} } = settings
  return {
    files,
    findings,
    // tfwc.yaml wins, key by key.
    settings: (own) => ({
      ...settings,
      ...own,
      site: { ...site, ...own.site, redirects: { ...site.redirects, ...own.site?.redirects } },
      nav: { ...settings.nav, ...own.nav },
    }),
    placeOf(key, value) {
      const isGiven =
        key === 'redirects'
          ? site.redirects?.[value] !== undefined
          : Object.values(site).flat().includes(value)
      const theirs = { logo: 'theme', favicon: 'theme', css: 'extra_css', redirects: 'plugins' }
      return isGiven ? { file: path, place: placeOf([theirs[key]]) } : undefined
    },
    // A config of another name takes a flag.
    choice: () => (path === mkdocsConfig ? { mkdocs: true } : {}),
  }
}

function pagesOf({ files: [file], docs, publishes, hasFolderUrls }: Site): LayoutPages {
  return {
    home: docs,
    isSelective: false,
    admits: publishes,
    place: ({ sources, addFolder }) => addFolder(docs, '', sources.filter(publishes)),
    addressOf: (output) =>
      hasFolderUrls || isIndexName(output) ? routeOf(output) : output.replace(/\.md$/, '.html'),
    refusal({ isEmpty }) {
      if (!isEmpty) return undefined
      const reason = `\`${docs || '.'}/\` holds no Markdown to publish. Set \`docs_dir\` to the folder of the pages.`
      return { ruleId: 'no-project', reason, file: file.path, place: file.placeOf(['docs_dir']) }
    },
  }
}

function syntaxOf(project: Project, { syntax }: Site): LayoutSyntax {
  const isTrusted = project.memo(() => project.settings.html === 'trusted')
  return {
    parse: (text, page) => parsePage(text, page, syntax, isTrusted()),
    // Such sites include their diagrams so.
    drawings: 'images',
    snippets: {
      into: 'text',
      mayBeDotfiles: true,
      // A base path may also be the file itself.
      pathsOf: (name, source) =>
        [...syntax.snippetFolders, folderOf(source)].map((folder) =>
          nameOf(folder) === name ? folder : joinPath(folder, name),
        ),
    },
  }
}

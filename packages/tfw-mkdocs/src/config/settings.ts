// The settings of tfwc.yaml that do what a mkdocs.yml asks for.
import type { Settings } from 'tfw-project'
import { flagOf, recordOf, textsOf } from 'tfw-project/data'
import type { Listed, Options } from 'tfw-project/internal/mkdocs'
import { settingsSchema } from 'tfw-project/internal/project'
import { joinPath } from 'tfw-project/paths'
import * as v from 'valibot'
import type { Config } from './schema.ts'

/** Material's palette. The theme sets the lightness itself, so only the hue has to be right. */
const colors = new Map(
  Object.entries({
    red: '#ef5350',
    pink: '#e91e63',
    purple: '#ab47bc',
    'deep-purple': '#7e57c2',
    indigo: '#3f51b5',
    blue: '#2196f3',
    'light-blue': '#03a9f4',
    cyan: '#00bcd4',
    teal: '#009688',
    green: '#4caf50',
    'light-green': '#8bc34a',
    lime: '#cddc39',
    yellow: '#ffeb3b',
    amber: '#ffc107',
    orange: '#ff9800',
    'deep-orange': '#ff7043',
    brown: '#795548',
    grey: '#757575',
    'blue-grey': '#546e7a',
  }),
)

export interface Sources {
  readonly config: Config
  readonly theme: Options
  readonly plugins: Listed
  readonly docs: string
}

export const isExternal = (url: string): boolean => /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(url)

export function settingsOf(sources: Sources): Settings {
  const languages = languagesOf(sources.plugins)
  return {
    site: validParts('site', { ...siteOf(sources), ...(languages && { language: languages[0] }) }),
    nav: validParts('nav', navOf(sources)),
    ...(languages && { translations: languages.slice(1) }),
  }
}

function siteOf({ config, theme, plugins, docs }: Sources): Options {
  const files = (value: unknown): string[] =>
    textsOf(value)
      .filter((path) => path && !isExternal(path))
      .map((path) => joinPath(docs, path.replace(/[?#].*/, '')))
  const palettes = [theme.palette].flat().map(recordOf)
  const names = ['primary', 'accent'].flatMap((key) =>
    palettes.flatMap((each) => textsOf(each[key])),
  )
  return {
    name: config.site_name,
    url: config.site_url,
    repository: config.repo_url?.replace(/\/+$/, ''),
    branch: /(?:^|\/)(?:edit|blob|tree|src)\/([^/]+)/.exec(config.edit_uri ?? '')?.[1],
    language: textsOf([theme.language, theme.locale])[0]?.replace('_', '-'),
    logo: files(theme.logo)[0],
    favicon: files(theme.favicon)[0],
    color: names.flatMap((name) => colors.get(name.toLowerCase().replace(' ', '-')) ?? [])[0],
    css: files(config.extra_css),
    offline: plugins.has('offline'),
    download_images: plugins.has('privacy'),
    redirects: Object.fromEntries(
      Object.entries(recordOf(plugins.get('redirects')?.redirect_maps)).map(([from, to]) => [
        joinPath(from) || 'index.html',
        String(to),
      ]),
    ),
  }
}

function navOf({ theme, plugins }: Sources): Options {
  const pages = plugins.get('awesome-pages')
  return {
    ...pages,
    ...plugins.get('awesome-nav'),
    // MkDocs only warns of an entry that names no page.
    strict: pages !== undefined && flagOf(pages.strict) !== false,
    section_indexes:
      plugins.has('section-index') || textsOf(theme.features).includes('navigation.indexes'),
  }
}

/** Those of static-i18n, the default one first, where translations are named `page.ru.md`. */
export function languagesOf(plugins: Listed): string[] | undefined {
  const { languages, docs_structure: structure = 'suffix' } = plugins.get('i18n') ?? {}
  if (structure !== 'suffix' || !Array.isArray(languages)) return undefined
  const codes = languages
    .map(recordOf)
    .sort((left, right) => Number(flagOf(right.default) ?? 0) - Number(flagOf(left.default) ?? 0))
    .flatMap(({ locale }) => textsOf(locale))
  return v.is(settingsSchema.entries.translations, codes) ? codes : undefined
}

/** MkDocs is laxer than we are, as about an empty `site_url`, so a value that won't do is dropped. */
function validParts<Key extends 'site' | 'nav'>(key: Key, parts: Options): Settings[Key] {
  const valid = Object.entries(parts).filter(
    ([name, value]) => value !== undefined && v.is(settingsSchema.entries[key], { [name]: value }),
  )
  return Object.fromEntries(valid)
}

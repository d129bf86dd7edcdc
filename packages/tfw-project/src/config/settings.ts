import * as v from 'valibot'
import { joinPath, leavesRoot } from '../files/paths.ts'
import { mandatoryRules, type RuleId, rules } from '../messages/rules.ts'
import { tfwPath } from '../names/conventions.ts'

function setting<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.optional(v.pipe(schema, v.description(description)))
}

/** Whether a path from a config file stays inside the project, on any system. */
export function staysInside(path: string): boolean {
  return !/^(?:[/\\]|[a-z]:)/i.test(path) && !leavesRoot(joinPath(path.replaceAll('\\', '/')))
}

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label))
  } catch {
    return false
  }
}

const flag = v.boolean()
const text = v.pipe(v.string(), v.nonEmpty('must not be empty'))
const innerPath = v.pipe(
  text,
  v.check(staysInside, 'must be a relative path that stays inside the project'),
)
const webUrl = v.pipe(
  v.string(),
  v.regex(/^https?:\/\/[^\s/]\S*$/, 'must be a URL that starts with https://'),
)
const language = v.pipe(
  v.string(),
  v.regex(/^[a-z]{2,3}(?:-[A-Za-z0-9]{2,8})*$/, 'must be a language code such as `ru`'),
)
const level = v.picklist(['off', 'warning', 'error'])
const logLevel = v.optional(v.picklist(['info', 'warning', 'error']))
const modules = v.array(
  v.union([text, v.strictObject({ use: text, options: v.optional(v.unknown()) })]),
)
const ruleLevels = Object.fromEntries(
  (Object.keys(rules) as RuleId[])
    .filter((id) => !mandatoryRules.includes(id))
    .map((id) => [id, v.optional(level)]),
) as Record<RuleId, v.OptionalSchema<typeof level, undefined>>

/** `tfwc.yaml`. The published JSON Schema is made from this. */
export const settingsSchema = v.strictObject({
  version: setting(v.literal(1), 'The version of this format.'),
  plain: setting(flag, 'Publish the folder as it is, with no TFW contract.'),
  mkdocs: setting(
    flag,
    'Build the site that mkdocs.yml describes. On where the folder is no TFW project.',
  ),
  all: setting(flag, 'Also publish the Markdown that no manifest row covers, at its own paths.'),
  allow_missing: setting(flag, 'A missing required source is a warning.'),
  framework: setting(
    v.picklist(['copied', 'own']),
    `\`own\` links citations in the pages under ${tfwPath.framework}/ too.`,
  ),
  encoding: setting(
    v.pipe(text, v.check(isEncoding, 'must name an encoding such as `windows-1251`')),
    'The encoding of files that are not Unicode.',
  ),
  history: setting(
    flag,
    'Read each citation as of the commit that wrote it. This publishes deleted text.',
  ),
  html: setting(
    v.picklist(['sanitized', 'trusted']),
    '`trusted` publishes raw HTML as it is written.',
  ),
  manifest: setting(
    v.array(v.strictObject({ source: innerPath, output: innerPath })),
    'Sources to publish, and where. These rows come before the built-in ones.',
  ),
  exclude: setting(v.array(text), 'Files never to read or publish, written as in .gitignore.'),
  harmless_plugins: setting(
    v.array(text),
    'MkDocs plugins to pass over, since `exclude` lists all that they hide.',
  ),
  citations: setting(
    v.strictObject({
      marker: setting(flag, 'Show a marker after an unresolved citation.'),
      ignore: setting(v.array(text), 'Id families to leave as text, such as `H`.'),
      external: setting(
        v.record(text, webUrl),
        'Prefixes that link outside, to a URL with {id} or {number}.',
      ),
      families: setting(
        v.record(
          v.pipe(v.string(), v.regex(/^\p{L}[\p{L}_-]*$/u, 'must be a name such as `ADR`')),
          v.pipe(innerPath, v.includes('{n}', 'must have {n} where the number stands')),
        ),
        'Ids that file names define, such as ADR: docs/adr/{n}-*.md.',
      ),
    }),
    'How citations are linked.',
  ),
  nav: setting(
    v.strictObject({
      tasks: setting(flag, 'Show the Tasks menu and overview. On before TFW 3.0.'),
      section_indexes: setting(flag, 'Make the index page of a folder the link of its section.'),
      filename: setting(text, 'Another name for the menu files.'),
      strict: setting(flag, 'A .pages entry that matches nothing is an error.'),
      collapse_single_pages: setting(flag, 'As in .pages, for the whole site.'),
      order: setting(v.picklist(['asc', 'desc']), 'As in .pages, for the whole site.'),
      order_by: setting(v.picklist(['filename', 'title']), 'As in .pages, for the whole site.'),
      sort_type: setting(v.picklist(['natural']), 'As in .pages, for the whole site.'),
      ignore_case: setting(flag, 'As in .pages, for the whole site.'),
      logs: setting(
        v.strictObject({
          nav_override: logLevel,
          root_title: logLevel,
          root_hide: logLevel,
          no_matches: logLevel,
        }),
        'Levels of the messages about .nav.yml files.',
      ),
    }),
    'Menu options for the whole site.',
  ),
  site: setting(
    v.strictObject({
      name: setting(text, 'The name in the header.'),
      url: setting(webUrl, 'The public address, for the sitemap and the base path.'),
      language: setting(language, 'The language of the pages and of the words of the theme.'),
      repository: setting(webUrl, 'The repository, for links to sources.'),
      branch: setting(text, 'The branch that those links name.'),
      source_url: setting(
        v.pipe(webUrl, v.includes('{path}', 'must have {path} where the path of a file stands')),
        'The form of those links, with {path} and {branch}, for a host that tfwc does not know.',
      ),
      logo: setting(innerPath, 'An image for the header and the tab.'),
      favicon: setting(innerPath, 'Another image for the tab.'),
      color: setting(
        v.pipe(
          v.string(),
          v.regex(/^#(?:[0-9a-fA-F]{3}){1,2}$/, 'must be a quoted colour such as "#0f766e"'),
        ),
        'The accent colour.',
      ),
      css: setting(v.array(innerPath), 'Style sheets to add.'),
      static: setting(
        v.array(innerPath),
        'Files to copy to the top of the site, and folders whose files go there.',
      ),
      redirects: setting(
        v.record(innerPath, text),
        'Old addresses, each with the page or the URL that it leads to.',
      ),
      offline: setting(flag, 'Make the site work from file://.'),
      download_images: setting(flag, 'Download external images at build time.'),
    }),
    'How the site looks and where it lives.',
  ),
  rules: setting(v.strictObject(ruleLevels), 'The level of each rule.'),
  translations: setting(
    v.array(language),
    'Languages whose page.<code>.md files are translations.',
  ),
  projects: setting(
    v.array(v.union([text, v.strictObject({ path: text, output: v.optional(innerPath) })])),
    'Other projects to build into this site.',
  ),
  plugins: setting(
    v.strictObject({
      remark: setting(modules, 'remark plugins to run after the stages.'),
      rehype: setting(modules, 'rehype plugins to run on the HTML of each page.'),
      generators: setting(modules, 'Functions that return more pages.'),
    }),
    'Code of the project to run during a build.',
  ),
})

export type Settings = v.InferOutput<typeof settingsSchema>

// What a config asks for that we don't do, in one note.

import { recordOf, textsOf } from 'tfw-project/data'
import { type ConfigFile, type Listed, type Options, onlyHides } from 'tfw-project/internal/mkdocs'
import type { Finding } from 'tfw-project/messages'
import { isExternal, languagesOf } from './settings.ts'

const doneByUs = {
  plugins:
    /^(?:awesome-nav|awesome-pages|section-index|literate-nav|redirects|meta|tags|search|offline|privacy|mermaid2|same-dir)$/,
  extensions:
    /^(?:abbr|admonition|attr_list|callouts|codehilite|def_list|extra|fenced_code|footnotes|md_in_html|meta|nl2br|sane_lists|tables|toc|github-callouts|mdx_truly_sane_lists|pymdownx\.(?:arithmatex|betterem|blocks\.(?:admonition|caption|definition|details|html|tab)|caret|details|emoji|extra|highlight|inlinehilite|keys|magiclink|mark|saneheaders|smartsymbols|snippets|superfences|tabbed|tasklist|tilde))$/,
}

/** Each would show on the site. */
const keys = ['hooks', 'extra_javascript', 'extra_templates', 'copyright', 'google_analytics']
const themeKeys = ['font', 'analytics']
const extraKeys = ['alternate', 'analytics', 'consent', 'social', 'version']

export function unsupportedIn(
  file: ConfigFile,
  value: Options,
  plugins: Listed,
  extensions: Listed,
): Finding[] {
  const isSet = (each: unknown): boolean => [each].flat().some(Boolean)
  const setIn = (names: string[], options: unknown, prefix = ''): string[] =>
    names.filter((name) => isSet(recordOf(options)[name])).map((name) => prefix + name)
  const groups = {
    plugins: [...plugins.keys()].filter(
      (name) =>
        !doneByUs.plugins.test(name) &&
        !onlyHides(name) &&
        !(name === 'i18n' && languagesOf(plugins)),
    ),
    'Markdown extensions': [...extensions.keys()].filter((name) => !doneByUs.extensions.test(name)),
    settings: [
      ...setIn(keys, value),
      ...setIn(themeKeys, value.theme, 'theme.'),
      ...setIn(['custom_dir'], value.theme, 'the templates of theme.'),
      ...setIn(extraKeys, value.extra, 'extra.'),
      ...(textsOf(value.extra_css).some(isExternal) ? ['URLs in extra_css'] : []),
    ],
  }
  const parts = Object.entries(groups)
    .filter(([, names]) => names.length > 0)
    .map(([kind, names]) => `${kind}: ${names.join(', ')}`)
  const reason = `These parts of ${file.path} have no effect in tfwc. ${parts.map((part) => `${part.charAt(0).toUpperCase()}${part.slice(1)}.`).join(' ')}`
  return parts.length > 0 ? [{ ruleId: 'unsupported-setting', file: file.path, reason }] : []
}

// Files that go into the site as they are, whether or not a page uses them.
import type { Project } from 'tfw-project'
import { tokenizeHtml } from 'tfw-project/markdown'
import { didYouMean, type Finding } from 'tfw-project/messages'
import { below, foldersAbove, isMarkdown, nameOf, opensAsPage, tidyPath } from 'tfw-project/paths'
import { fileAt } from 'tfw-project/site'
import { memoize } from 'tfw-project/stage'
import { manifestOf } from './manifest.ts'
import { isOccupied } from './output-name.ts'

export interface StaticFiles {
  /** Each source with its path in the site. */
  readonly files: ReadonlyMap<string, string>
  readonly findings: readonly Finding[]
}

export const staticFilesOf = memoize((project: Project): StaticFiles => {
  const findings: Finding[] = []
  const wanted = [...namedFiles(project, findings), ...layoutFiles(project, findings)]
  const files = new Map<string, string>()
  if (wanted.length === 0) return { files, findings }
  const taken = new Set(Array.from(manifestOf(project).routes.keys(), fileAt))
  const folders = new Set([...taken].flatMap(foldersAbove))
  for (const [source, output] of wanted) {
    const key = output.toLowerCase()
    if (files.has(source)) continue
    if (isOccupied(key, taken) || folders.has(key)) {
      const reason = `A page or another file already goes to \`${output}\`, so this file is left out. Rename one.`
      findings.push({ ruleId: 'output-conflict', file: source, reason, actual: output })
      continue
    }
    files.set(source, output)
    taken.add(key)
    for (const folder of foldersAbove(key)) folders.add(folder)
  }
  return { files, findings }
})

/** `site.static`. Markdown is never copied, as it may be a draft or hold comments. */
function namedFiles(project: Project, findings: Finding[]): (readonly [string, string])[] {
  return (project.settings.site?.static ?? []).flatMap((written, index) => {
    const path = tidyPath(written)
    const others = project.files.filter((source) => !isMarkdown(source))
    const found = others.flatMap((source) => {
      const output = source === path ? nameOf(path) : below(path, source)
      const isPublic =
        output !== undefined && project.isPublic(source, source === path ? 'included' : 'unasked')
      return isPublic ? [[source, output] as const] : []
    })
    if (found.length === 0)
      findings.push({
        ruleId: 'missing-optional-source',
        file: project.settingsFile?.path ?? '',
        place: project.settingsFile?.placeOf(['site', 'static', index]),
        reason: `\`${written}\` names no file that can be copied.${didYouMean(path, others) || ' Fix or remove the entry.'}`,
        actual: written,
      })
    return found
  })
}

function layoutFiles(project: Project, findings: Finding[]): (readonly [string, string])[] {
  const all = project.layout.files.copies()
  const withheld = new Set(
    all.flatMap(([source]) =>
      project.settings.html !== 'trusted' && mayRunCode(project, source) ? source : [],
    ),
  )
  const [first] = withheld
  if (first)
    findings.push({
      ruleId: 'skipped-file',
      file: first,
      reason: `This file${withheld.size > 1 ? `, like ${withheld.size - 1} more,` : ''} could run scripts on the site, so it is left out. To publish such files, set \`html: trusted\` in tfwc.yaml.`,
    })
  return all.filter(([source]) => !withheld.has(source))
}

/** A browser reads tags inside some of these otherwise than we do, so they count too. */
const activeTags =
  /(?:^|:)(?:script|i?frame|frameset|object|embed|applet|base|form|svg|math|no(?:script|embed|frames)|xmp|textarea|plaintext|stylesheet|transform)$/

function mayRunCode(project: Project, source: string): boolean {
  const document = opensAsPage.test(source) ? project.document(source) : undefined
  if (!document) return false
  const { text, findings } = document
  // What could hide a tag from the tokens: a comment or a style that holds one, or XML's own forms.
  const hidesTags =
    /<script|<\?xml-stylesheet|<!ENTITY|<!\[CDATA\[|<(?:title|style)[^<]*<[^/]|<!--[^>]*</i
  if (findings.length > 0 || hidesTags.test(text)) return true
  return tokenizeHtml(text).some(
    (token) =>
      token.kind === 'start' &&
      (activeTags.test(token.name) ||
        token.attributes.some(
          ({ name, value }) =>
            /^(?:on|srcdoc)/.test(name) ||
            /(?:javascript|vbscript):|<\//i.test(value.replace(/[\p{Cc} ]/gu, '')),
        )),
  )
}

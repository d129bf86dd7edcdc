import type { Project } from 'tfw-project'
import { isRecord } from 'tfw-project/data'
import { readYamlFile } from 'tfw-project/files'
import type { Finding } from 'tfw-project/messages'
import { folderOf, joinPath } from 'tfw-project/paths'
import type { Arrangement } from '../arrangement.ts'
import { readNavYml } from './nav-yml.ts'
import { readPages } from './pages.ts'

const navKeys = [
  'sort',
  'ignore',
  'append_unmatched',
  'flatten_single_child_sections',
  'preserve_directory_names',
  'use_index_title',
]

/** The menu file of each output folder. A file follows its folder. */
export function readMenuFiles(
  project: Project,
  folders: ReadonlyMap<string, string>,
  findings: Finding[],
): Map<string, Arrangement> {
  const options = project.settings.nav ?? {}
  const names = [options.filename ?? [], '.nav.yml', '.pages', '.pages.yml'].flat()
  const arrangements = new Map<string, Arrangement>()
  for (const [source, output] of folders) {
    for (const name of names) {
      const path = project.find(joinPath(source, name))
      const document =
        path !== undefined && folderOf(path) === source ? project.document(path) : undefined
      if (!document || arrangements.get(output)?.file === path) continue
      const other = arrangements.get(output)?.file
      if (other) {
        findings.push({
          ruleId: 'ignored-menu-option',
          file: document.path,
          reason: `\`${other}\` already arranges this folder, so this file has no effect. Merge the two.`,
          actual: other,
        })
        continue
      }
      const file = readYamlFile(document, 'invalid-menu')
      const { value } = file
      // Under a name of the user's, only the content tells the dialect.
      const isNav =
        /nav/i.test(name) ||
        (!/pages/i.test(name) &&
          isRecord(value) &&
          (navKeys.some((key) => key in value) ||
            /glob"?:|"[^"|]*\*/.test(JSON.stringify(value.nav ?? ''))))
      const arrangement = isNav ? readNavYml(file, output) : readPages(file, options)
      arrangements.set(output, { ...arrangement, file: document.path, placeOf: file.placeOf })
      findings.push(...file.findings)
    }
  }
  return arrangements
}

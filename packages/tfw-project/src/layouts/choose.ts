// Where no option says which layout a folder has.
import { loadConfig, mkdocsConfig, pathFrom } from '../config/mkdocs-config.ts'
import { below, looseKey } from '../files/paths.ts'
import { textsOf } from '../markdown/yaml.ts'
import { tfwPath } from '../names/conventions.ts'
import type { Project } from '../project/project.ts'
import { hasTraces } from '../tfw/project-findings.ts'

/** Whether its `mkdocs.yml` is meant. A project that says what to publish keeps to that. */
export function isMkdocsSite(project: Project): boolean {
  const { mkdocs, manifest, allow_missing: allowsMissing, projects } = project.settings
  if (mkdocs !== undefined || project.plain || !project.find(mkdocsConfig)) return mkdocs ?? false
  const { folders, hidden } = project.listing
  const hasFramework = [...folders, ...hidden].some((path) => looseKey(path) === tfwPath.framework)
  return !(
    project.all ||
    manifest ||
    allowsMissing ||
    projects ||
    hasFramework ||
    hasTraces(project)
  )
}

/** Whether the layout that its own files choose would take a page, where that is not the one it has. */
export function isTakenInstead(project: Project, path: string): boolean | undefined {
  if (!isMkdocsSite(project)) return undefined
  const { files, value } = loadConfig(mkdocsConfig, project.ruleFile)
  const docs = pathFrom(files[0], textsOf(value.docs_dir)[0] ?? 'docs')
  return docs !== undefined && below(docs, path) !== undefined
}

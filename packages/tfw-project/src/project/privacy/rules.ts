// Which configs have a say in what a project publishes: those in it, and those above it.
import { groupBy } from '../../files/order.ts'
import {
  below,
  folderOf,
  foldersAbove,
  joinPath,
  looseKey,
  nameOf,
  relativePath,
  tidyPath,
} from '../../files/paths.ts'
import { createDocument, type Document } from '../../markdown/document.ts'
import type { Project } from '../project.ts'
import { type Exclusion, mkdocsExclusions, settingsExclusions } from './exclusions.ts'
import type { Secrecy } from './secrecy.ts'

export interface Sources {
  readonly configs: () => readonly string[]
  /** Whether it is a project by its own marks, and part of no other. */
  readonly isMarked: () => boolean
}

export interface Rules {
  readonly exclusions: readonly (Omit<Exclusion, 'secrecy'> & { readonly secrecy: Secrecy })[]
  /** By folder. */
  readonly metaFiles: ReadonlyMap<string, readonly Document[]>
  /** The files that a manifest row names alone, and so publishes though another config excludes them. */
  readonly named: ReadonlySet<string>
  wholePath(path: string): string
}

const kindOf = (path: string): string => looseKey(nameOf(path))

export function rulesOf(project: Project, { configs, isMarked }: Sources): Rules {
  const { settings, settingsFile, layout, checkout, ruleFile: read } = project
  const root = joinPath(project.root.replaceAll('\\', '/')).normalize()
  const wholePath = (path: string): string => joinPath(root, path)
  const fromRoot = (whole: string): string => relativePath(root, whole)
  const readWhole = (whole: string): Document | undefined => {
    const found = read(fromRoot(whole))
    return found && createDocument(whole, found.text, project.parser, found.findings)
  }

  // Up to the top of the checkout. A project with marks of its own has no settings above it.
  const levels = foldersAbove(checkout?.folder ?? root)
  const names = ['mkdocs', 'config/mkdocs', '.config/mkdocs', ...(isMarked() ? [] : ['tfwc'])]
  const above = levels.flatMap((_, at) =>
    names.flatMap((name) => ['yml', 'yaml'].map((end) => `${'../'.repeat(at + 1)}${name}.${end}`)),
  )
  const inUse = layout.config.files[0]?.path
  const options = { read: readWhole, harmless: settings.harmless_plugins ?? [] }
  const all = [...new Set([...configs(), '.config/mkdocs.yml', ...above, inUse ?? ''])].flatMap(
    (path) => {
      // What the config in use inherits is part of it.
      const isInherited = layout.config.files.slice(1).some((file) => file.path === path)
      const isOwn =
        !path || path === settingsFile?.path || kindOf(path) === '.meta.yaml' || isInherited
      const document = isOwn ? undefined : readWhole(wholePath(path))
      if (!document) return []
      const isSettings = path !== inUse && kindOf(path) === 'tfwc.yaml'
      return isSettings ? settingsExclusions(document) : mkdocsExclusions(document, options)
    },
  )

  /** Who names a folder that a config leaves out as a whole means to build it. */
  function coversRoot({ folder, secrecy, hides }: Exclusion): boolean {
    const path = below(folder, wholePath('?.?'))
    const file = { isMarkdown: false, text: () => '', marks: () => ({}) }
    return (
      secrecy.kind !== 'withheld' &&
      folder !== root &&
      path !== undefined &&
      hides({ ...file, path, fromConfig: path })
    )
  }

  function secrecyOf({ config, folder, secrecy }: Exclusion): Secrecy {
    const file = fromRoot(config)
    const notice = { ...secrecy.notice, file }
    // Nobody needs telling that the site's own config is obeyed.
    if (file === inUse)
      return { ...secrecy, notice: secrecy.kind === 'withheld' ? notice : undefined }
    const isRival = inUse && kindOf(file) !== 'tfwc.yaml' && folder === wholePath(layout.pages.home)
    if (!isRival) return { ...secrecy, notice }
    // Two configs of one folder, such as a public and an internal one, are there to differ.
    const says = `published although {config} hides such files, as the config in use is ${inUse}.`
    const allows = ['unasked', 'linked', 'included'] as const
    return { kind: 'excluded', allows, notice: { ...notice, ruleId: 'unsupported-setting', says } }
  }

  const metaFiles = configs().flatMap((path) => (kindOf(path) === '.meta.yaml' && read(path)) || [])
  return {
    exclusions: all.flatMap((each) =>
      coversRoot(each) ? [] : { ...each, secrecy: secrecyOf(each) },
    ),
    metaFiles: groupBy(metaFiles, ({ path }) => folderOf(path)),
    named: new Set(settings.manifest?.map(({ source }) => tidyPath(source))),
    wholePath,
  }
}

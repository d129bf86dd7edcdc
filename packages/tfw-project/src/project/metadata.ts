// Read here, below the stages, because a `.meta.yml` can make a page private.
import { isDeepStrictEqual } from 'node:util'
import { weakMemoize } from '../files/cache.ts'
import { foldersAbove } from '../files/paths.ts'
import { readYamlFile } from '../markdown/check-yaml.ts'
import { type Document, textReader } from '../markdown/document.ts'
import { frontMatterOf } from '../markdown/front-matter.ts'
import { isRecord } from '../markdown/yaml.ts'
import type { Finding } from '../messages/finding.ts'
import { memoize } from './memoize.ts'
import type { Project } from './project.ts'

export type Metadata = Readonly<Record<string, unknown>>

export const readMetaFile = weakMemoize(
  (document: Document): { data: Metadata; findings: readonly Finding[] } => {
    const file = readYamlFile(document, 'invalid-config')
    if (!isRecord(file.value))
      file.fault([], 'The file must hold keys with values, such as `tags: [a]`.')
    return { data: isRecord(file.value) ? file.value : {}, findings: file.findings }
  },
)

const hasMetaFiles = memoize(
  ({ listing }: Project) => listing.dotfiles.some((path) => /\.meta\.ya?ml$/i.test(path)),
  { as: { name: 'hasMetaFiles' } },
)

const ownKeysOf = textReader('frontMatter', (document): [Metadata] => {
  const frontMatter = frontMatterOf(document)
  return [frontMatter.kind === 'valid' ? frontMatter.data : {}]
})

/** A page's front matter over the `.meta.yml` files of its folders. */
export function metadataOf(project: Project, document: Document): Metadata {
  const [own] = ownKeysOf(document)
  return withDefaults(own, metaFilesAbove(project, document.path))
}

/** `metaFiles` come the nearest first. */
export function withDefaults(own: Metadata, metaFiles: readonly Document[]): Metadata {
  let data = own
  for (const defaults of metaFiles) data = merge(readMetaFile(defaults).data, data) as Metadata
  return data
}

/** The nearest first. */
function metaFilesAbove(project: Project, source: string): Document[] {
  return (hasMetaFiles(project) ? foldersAbove(source) : []).flatMap((folder) => {
    const path = project.find(folder ? `${folder}/.meta.yml` : '.meta.yml')
    return (path !== undefined && project.document(path)) || []
  })
}

function merge(far: unknown, near: unknown): unknown {
  if (near === undefined) return far
  if (Array.isArray(far) && Array.isArray(near)) {
    return [...far, ...near.filter((item) => !far.some((other) => isDeepStrictEqual(item, other)))]
  }
  if (!isRecord(far) || !isRecord(near)) return near
  const merged = new Map(Object.entries(near))
  for (const [key, value] of Object.entries(far)) merged.set(key, merge(value, merged.get(key)))
  return Object.fromEntries(merged)
}

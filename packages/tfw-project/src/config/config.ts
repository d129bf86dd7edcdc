import * as v from 'valibot'
import { tidyPath } from '../files/paths.ts'
import { readYamlFile } from '../markdown/check-yaml.ts'
import type { Document } from '../markdown/document.ts'
import type { Finding } from '../messages/finding.ts'
import { configPlaceholder, defaultContainers } from '../names/conventions.ts'
import { languageNamed } from '../names/words.ts'
import { staysInside } from './settings.ts'

export interface Status {
  readonly id: string
  readonly emoji?: string | undefined
  readonly description?: string | undefined
}

/** What `.tfw/project_config.yaml` says, without its placeholders. */
export interface Config {
  /** @internal Where it was found. */
  readonly path: string | undefined
  readonly prefix: string | undefined
  readonly containers: readonly string[]
  /** Major and minor; `[0, 0]` where it is not stated. */
  readonly version: readonly [number, number]
  readonly language: string | undefined
  readonly statuses: readonly Status[]
  readonly upstream: string | undefined
  readonly name: string | undefined
  readonly repository: string | undefined
  readonly branch: string | undefined
  /** @internal */
  readonly findings: readonly Finding[]
}

const text = v.optional(v.string())
const folders = v.optional(
  v.array(
    v.pipe(
      v.string(),
      v.check(staysInside, 'must name folders inside the project, by relative paths'),
    ),
  ),
)
const status = v.union([v.string(), v.object({ id: text, emoji: text, description: text })])

// The file is TFW's, so keys that we don't read are no fault.
const schema = v.object({
  project: v.optional(v.union([v.string(), v.object({ name: text, repo: text, branch: text })])),
  tfw: v.optional(
    v.object({
      task_prefix: text,
      task_containers: folders,
      historical_containers: folders,
      version: text,
      content_language: text,
      upstream: text,
      statuses: v.optional(v.union([v.array(status), v.record(v.string(), status)])),
    }),
  ),
})

export function readConfig(
  document: Document | undefined,
  versionFile: Document | undefined,
): Config {
  const file = document && readYamlFile(document, 'invalid-config', { uniqueKeys: false })
  const { project = {}, tfw = {} } = file?.check(schema, file.value) ?? {}
  const about = typeof project === 'string' ? { name: project } : project
  const [, major = 0, minor = 0] =
    /(\d+)(?:\.(\d+))?/.exec(tfw.version ?? versionFile?.text ?? '') ?? []
  const containers = [
    ...(tfw.task_containers ?? defaultContainers),
    ...(tfw.historical_containers ?? []),
  ]
  return {
    path: document?.path,
    prefix: stated(tfw.task_prefix)?.replace(/[-_]$/, ''),
    containers: [...new Set(containers.map((path) => tidyPath(path.trim())))],
    version: [Number(major), Number(minor)],
    language: languageCode(tfw.content_language ?? ''),
    statuses: Object.entries(tfw.statuses ?? {}).map(([key, value]) => {
      if (typeof value !== 'string') return { ...value, id: value.id ?? key }
      return { id: Array.isArray(tfw.statuses) ? value : key }
    }),
    upstream: stated(tfw.upstream),
    name: stated(about.name),
    repository: stated(about.repo),
    branch: stated(about.branch),
    findings: file?.findings ?? [],
  }
}

function stated(value: string | undefined): string | undefined {
  const trimmed = value?.trim()
  return trimmed && !configPlaceholder.test(trimmed) ? trimmed : undefined
}

function languageCode(written: string): string | undefined {
  const name = written.normalize('NFKC').trim().toLowerCase()
  return languageNamed(name) ?? /^[a-z]{2,3}(?![a-z])/.exec(name)?.[0]
}

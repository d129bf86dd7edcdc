// The keys of mkdocs.yml that we read. The file is MkDocs's, so others are no fault.
import { isRecord } from 'tfw-project/internal'
import * as v from 'valibot'

const text = v.optional(v.string())
const texts = v.optional(v.array(v.string()))

export const configSchema = v.object({
  site_name: text,
  site_url: text,
  repo_url: text,
  edit_uri: text,
  docs_dir: text,
  site_dir: text,
  use_directory_urls: v.optional(v.boolean()),
  exclude_docs: texts,
  draft_docs: texts,
  extra_css: texts,
})

export type Config = v.InferOutput<typeof configSchema>

export type Options = Readonly<Record<string, unknown>>

/** Plugins or Markdown extensions, with the options of each. */
export type Listed = ReadonlyMap<string, Options>

/** They are written as a list of names and maps, or as one map. */
export function listedIn(value: unknown): Map<string, Options> {
  const entries = [value]
    .flat()
    .flatMap((each): [string, unknown][] =>
      typeof each === 'string' ? [[each, {}]] : isRecord(each) ? Object.entries(each) : [],
    )
  return new Map(
    entries
      .map(([name, options]) => [shortName(name), recordOf(options)] as const)
      .filter(([, { enabled }]) => flagOf(enabled) !== false),
  )
}

function shortName(name: string): string {
  return name.replace(/^(?:markdown\.extensions\.|material\/)|:\w+$/g, '')
}

export function recordOf(value: unknown): Options {
  return isRecord(value) ? value : {}
}

export function textsOf(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string')
}

/** As YAML 1.1 reads it, and as a variable of the environment spells it. */
export function flagOf(value: unknown): boolean | undefined {
  const word = String(value)
  return (
    /^(?:true|yes|on|1)$/i.test(word) || (/^(?:false|no|off|0)$/i.test(word) ? false : undefined)
  )
}

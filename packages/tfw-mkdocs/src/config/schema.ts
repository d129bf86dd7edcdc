// The keys of mkdocs.yml that we read. The file is MkDocs's, so others are no fault.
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

import { joinPath, type Member } from 'tfw-project/internal'
import { createPage, type Page } from '../page.ts'

/** A file that is no Markdown, such as tfwc.yaml, in the form that edits and the resolver take. */
export function textPage({ project, folder }: Member, path: string, text: string): Page {
  return createPage(
    {
      source: joinPath(folder, path),
      output: '',
      url: '',
      title: path,
      frontMatter: {},
      text,
      tree: { type: 'root', children: [] },
      headings: [],
      definitions: [],
      messages: [],
    },
    {
      project,
      path,
      edits: [],
      comments: [],
      citations: [],
      skipped: [],
      attachments: [],
      snippets: new Map(),
    },
  )
}

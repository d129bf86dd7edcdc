import { joinPath } from 'tfw-project/paths'
import type { Member } from 'tfw-project/site'
import { owner, type Page, unstaged } from '../page.ts'

/** A file that is no Markdown, such as tfwc.yaml, in the form that edits and the resolver take. */
export function textPage({ project, folder }: Member, path: string, text: string): Page {
  return {
    ...unstaged,
    source: joinPath(folder, path),
    output: '',
    url: '',
    title: path,
    frontMatter: {},
    text,
    tree: { type: 'root', children: [] },
    headings: [],
    spots: [],
    path,
    edits: [],
    comments: [],
    [owner]: project,
  }
}

// A folder as it lies. The other layouts start from this one, and say what they do otherwise.
import { folderOf, joinPath, routeOf } from '../files/paths.ts'
import { type Document, textReader } from '../markdown/document.ts'
import { outlineOf } from '../markdown/outline.ts'
import { oneLine } from '../markdown/tree.ts'
import type { Finding } from '../messages/finding.ts'
import type { Layout } from '../project/layout.ts'
import type { Project } from '../project/project.ts'

export const noMarkdown: Finding = {
  ruleId: 'no-project',
  file: '.',
  reason: 'This folder holds no Markdown to publish. Name the folder of a TFW project.',
  remedies: [{ option: 'plain', purpose: 'For any folder of Markdown' }],
}

export function plainLayout(project: Project): Layout {
  return {
    conventions: [],
    config: {
      files: [],
      findings: [],
      settings: (own) => own,
      placeOf: () => undefined,
      choice: () => ({ plain: true }),
    },
    pages: {
      home: '',
      isSelective: false,
      admits: () => true,
      place: ({ addFolder }) => addFolder('', ''),
      addressOf: routeOf,
      refusal: ({ isEmpty }) => (isEmpty ? noMarkdown : undefined),
    },
    files: {
      opened: [],
      out: 'site',
      reserved: () => [],
      wouldCopy: () => false,
      copies: () => [],
      attaches: () => true,
      standIn: () => undefined,
    },
    links: { follow: () => undefined, isBeside: () => false, isKeptOut: () => false },
    menu: {
      base: 'folders',
      sectionLink: 'folder',
      // MultiMarkdown's `Key: value` lines at the top of a page, which MkDocs reads too.
      statedTitle: ({ text }) =>
        /^(?:[\w-]+:.*\r?\n){0,30}?title:[ \t]*(.+)/i.exec(text.slice(0, 4000))?.[1],
      heading,
      missingHeading: (own) => own,
    },
    syntax: {
      drawings: 'dropped',
      snippets: {
        into: 'tree',
        mayBeDotfiles: false,
        // Only the first that exists, so that no other file stands in for a private one.
        pathsOf: (name, source) =>
          [name, joinPath(folderOf(source), name), name.replace(/^docs\//, '')]
            .map((each) => joinPath(each))
            .filter((each) => project.has(each))
            .slice(0, 1),
      },
    },
  }
}

/** Most pages open with their title in plain words, and the menu alone need not parse those. */
const plainTitleOf = textReader(
  'plainTitle',
  ({ text }) => /^# +([^\s*_`[<&\\#{$~][^\n*_`[<&\\#{$~]*)(?:\n|$)/.exec(text)?.[1],
)

function heading(document: Document): string | undefined {
  const words = plainTitleOf(document)
  return words ? oneLine(words) : outlineOf(document).title
}

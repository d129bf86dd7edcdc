import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import { decode } from '../files/decode.ts'
import { createDocument, type Document, loadDocument, parsableText } from '../markdown/document.ts'
import { mayHaveBlocks } from '../markdown/parse/mkdocs-blocks.ts'
import type { Project } from '../project/project.ts'

/** The part of a unified processor that we use. */
export interface Pipeline {
  readonly parser?: unknown
  parse(text: string): unknown
}

/** Make a document of what the host parsed, and parse again where the host misread the file. */
export function documentIn(
  tree: Root,
  file: VFile,
  source: string,
  project: Project,
  pipeline: Pipeline | undefined,
): Document {
  const seen = String(file)
  const { encoding } = project.settings
  const bytes = typeof file.value === 'object' ? file.value : undefined
  const loaded = bytes && loadDocument(source, { kind: 'bytes', bytes }, () => tree, encoding)
  const text = bytes ? decode(bytes, encoding).text : seen.replace(/^\uFEFF/, '')
  // A host takes the body of `!!! note` for code, while other pages cite what it defines.
  const parser = pipeline?.parser !== project.parser && mayHaveBlocks(text) && project.parser
  const document = createDocument(source, text, parser || (() => tree), loaded?.findings)
  const parsable = parsableText(document)
  const swallowedText = parsable !== text && tree.children[0]?.type === 'yaml'
  const misdecoded = text !== seen && /[\0\uFFFD]/.test(seen)
  if (pipeline?.parser && (swallowedText || misdecoded))
    Object.assign(tree, pipeline.parse(parsable))
  return document
}

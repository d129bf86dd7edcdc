import type { Root } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import type { StageOptions } from 'tfw-project'
import {
  frontMatterOf,
  journalTitleOf,
  type Metadata,
  metadataOf,
  outlineOf,
  stagePage,
} from 'tfw-project/stage'
import type { Processor, Transformer } from 'unified'
import { writeYaml } from './write.ts'

declare module 'vfile' {
  interface DataMap {
    /** The page's front matter, where vfile-matter puts it too. */
    matter: { title?: string | undefined; [key: string]: unknown }
  }
}

/** Give each page a `title`, its `source`, and the defaults of its `.meta.yml` files. */
export function remarkTfwFrontmatter(
  this: Processor,
  options?: StageOptions | null,
): Transformer<Root> {
  this.use(remarkFrontmatter)
  return (tree, file) => {
    const page = stagePage(tree, file, options ?? {}, this)
    const { project, source, document } = page
    if (!page.hasProject) return
    const written = frontMatterOf(document)
    if (written.kind === 'broken') {
      const reason = `The front matter is not valid YAML (${written.reason}), so it shows as text. Fix it; a value with \`:\` or \`#\` needs quotes.`
      page.report({ ruleId: 'invalid-front-matter', reason, place: written.place })
    }
    const own = written.kind === 'valid' ? written : { data: {}, yaml: '', end: 0 }
    const title =
      outlineOf(document).title ?? journalTitleOf(document) ?? (file.path && titleFromName(source))
    const data: Metadata = {
      ...(title && { title }),
      ...(file.path && { source }),
      ...page.query(() => metadataOf(project, document)),
    }
    // YAML reads the title `2024` as a number.
    const isScalar = typeof data.title !== 'object'
    file.data.matter =
      'title' in data ? { ...data, title: isScalar ? String(data.title) : title } : data
    if (file.data.tfwOnlyChecks) return

    const value = writeYaml(own.yaml, own.data, data)
    const [first] = tree.children
    if (first?.type === 'yaml') first.value = value
    else if (value) tree.children.unshift({ type: 'yaml', value })
    if (value === own.yaml) return
    const lineEnd = /\r?\n/.exec(document.text)?.[0] ?? '\n'
    const text = `---\n${value}\n---${own.end ? '' : '\n\n'}`.replace(/\r?\n/g, lineEnd)
    page.edits.push({ kind: 'replace', start: 0, end: own.end, text })
  }
}

/** `my_file.md` gives `My File`. */
function titleFromName(source: string): string {
  const stem = source.replace(/^.*\/|\.(?:md|markdown)$/gi, '')
  const words = stem.split(/[\s_-]+/).filter(Boolean)
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(' ') || stem
}

// What a pipeline in strict TypeScript may write.
import type {} from 'ours/remark-preset-tfw'
import type {} from 'ours/tfw-frontmatter'
import type { VFile } from 'vfile'

export const titleOf = (file: VFile): string | undefined => file.data.matter?.title

import remarkTfwRefs from 'remark-tfw-refs'
import remarkTfwFrontmatter from 'tfw-frontmatter'
import remarkTfwManifest from 'tfw-manifest'
import type { Preset } from 'unified'

/** Citations become links between sources, and the manifest then moves them like any other. */
const remarkPresetTfw: Preset = {
  plugins: [remarkTfwFrontmatter, remarkTfwRefs, remarkTfwManifest],
}

export default remarkPresetTfw

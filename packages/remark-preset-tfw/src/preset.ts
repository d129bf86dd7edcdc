import remarkTfwRefs, { type Options } from 'remark-tfw-refs'
import remarkTfwFrontmatter from 'tfw-frontmatter'
import remarkTfwManifest from 'tfw-manifest'
import type { PluggableList, Processor } from 'unified'

export type { Options }

type Attacher = Processor['attachers'][number]

/** Citations become links between sources, and the manifest then moves them like any other. */
const stages = [remarkTfwFrontmatter, remarkTfwRefs, remarkTfwManifest]

/**
 * The three page stages, each with `options`. unified hands a plain preset no options, and
 * `this.use` would put the stages after every later plugin, so they are put in this one's place.
 */
export function remarkPresetTfw(this: Processor, options?: Options | null): undefined {
  const { attachers } = this
  const positionOf = (plugin: unknown): number => attachers.findIndex(([each]) => each === plugin)
  let last = positionOf(remarkPresetTfw)
  for (const stage of stages) {
    const place = positionOf(stage)
    if (place >= 0 && place < last) continue
    // A stage that is used again after the preset keeps the options that it is given there.
    const own = place < 0 ? undefined : attachers.splice(place, 1)[0]?.[1]
    const merged = own !== false && { ...options, ...(typeof own === 'object' && own) }
    attachers.splice(++last, 0, [stage as unknown as Attacher[0], merged])
  }
}

remarkPresetTfw.plugins = stages as PluggableList

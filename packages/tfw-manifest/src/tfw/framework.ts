// The framework's own folder, which a project has copied in.
import { isIn } from 'tfw-project/paths'
import { tfwPath } from 'tfw-project/tfw'

export const isInFramework = (path: string): boolean => isIn(tfwPath.framework, path)

/** A template's links are blanks to fill in, such as `path-to-HL`. */
export const isTemplate = (source: string): boolean => isIn(tfwPath.templates, source)

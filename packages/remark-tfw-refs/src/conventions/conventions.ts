import type { Project } from 'tfw-project'
import type { Options } from '../options.ts'
import { cachedScanner, type Scanner } from '../scan/scan.ts'
import type { Vocabulary } from '../scan/vocabulary.ts'
import type { Convention } from './convention.ts'
import { families } from './families.ts'
import { tfw } from './tfw.ts'

export function conventionsOf(project: Project, options: Options): Convention[] {
  return [tfw, families].filter((each) => each.isUsed(project, options))
}

/** A scanner for the forms of them all. */
export function scannerFor(
  conventions: readonly Convention[],
  vocabulary: Vocabulary,
  options: Options,
): Scanner {
  const prefixes = [options.external, options.families].map((each) => Object.keys(each ?? {}))
  const key = JSON.stringify([conventions.map(({ name }) => name), prefixes])
  return cachedScanner(vocabulary, key, () => ({
    forms: conventions.flatMap((each) => each.forms(vocabulary, options)),
    citesFiles: conventions.some(({ kinds }) => kinds.includes('file')),
  }))
}

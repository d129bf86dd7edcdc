import { stemOf } from '../files/paths.ts'

import {
  artifact,
  artifactTypes,
  notesFolder,
  researchStages,
  reviewStages,
} from '../names/conventions.ts'
import { inLatin, words } from '../names/words.ts'

/** What the path of a file within its task says about it. */
export interface ArtifactName {
  /** Missing for the task's other pages. */
  readonly type: string | undefined
  /** In capitals: `A`, `A2`. */
  readonly phase: string | undefined
  /** The research iteration; 1 for research with no number. */
  readonly iteration: number | undefined
  /** 0 with no suffix. */
  readonly revision: number
}

const edge = String.raw`(?![\p{L}\p{N}])`
const phaseName = String.raw`(\p{L}{1,2}(?:\.?\d{1,2})?|\d{1,2}\p{L}?)${edge}`
const phaseWord = new RegExp(
  String.raw`(?<![\p{L}\p{N}])${words('phaseInName')}([-_ ]?)${phaseName}`,
  'iu',
)
const knownType = new RegExp(
  String.raw`^(?:\d{1,2}[-_])?(${artifactTypes.join('|')})(\d*)(?=$|[-_. ])`,
  'i',
)
const inventedType = /^(\p{Lu}{2,})(?:__|-(?=\p{Lu}+[-_]\d))/u
const iterationWord = new RegExp(
  String.raw`(?<![\p{L}\p{N}])${words('iterationInName')}[-_ ]?(\d{1,3})${edge}`,
  'iu',
)

/** One key for `a`, `A` and Cyrillic `А`; for `A.2` and `A2`. */
export function phaseKey(written: string): string {
  // Past E, a Cyrillic letter counts in its own alphabet.
  return written
    .toUpperCase()
    .replace('.', '')
    .replace(/[^ -~]/g, (letter) => (inLatin(letter) <= 'E' ? inLatin(letter) : letter))
}

export function phaseIn(name: string): string | undefined {
  const [, gap, phase] = phaseWord.exec(name) ?? []
  // `phased_rollout` and `phase_in` are words.
  if (
    !phase ||
    /^(?:in|of|to|up)$/.test(phase) ||
    (!gap && /^[a-z]+$/.test(phase) && !/^[a-c]$/.test(phase))
  )
    return undefined
  return phaseKey(phase)
}

/** `path` is from the task's folder. */
export function readArtifactName(path: string): ArtifactName {
  const stem = stemOf(path)
  const folders = path.split('/').slice(0, -1).reverse()
  const known = knownType.exec(stem)
  // `review_notes.md` is not a REVIEW; `review.md` and `rf__x.md` are what they say.
  const isKnown =
    known && (/[A-Z]{2}/.test(known[1] ?? '') || /^[a-z]+(?:$|__|-\p{L}+-\d)/iu.test(stem))
  const type = isKnown ? known[1]?.toUpperCase() : inventedType.exec(stem)?.[1]
  const dotted = /\p{L}-\d+[.](\p{Lu}\d?)(?![\p{L}\p{N}])/u.exec(stem)?.[1]
  const phase = phaseIn(stem) ?? (dotted && phaseKey(dotted)) ?? folders.map(phaseIn).find(Boolean)
  const numbered =
    (type === artifact.research && known?.[2]) ||
    [stem, ...folders].map((name) => iterationWord.exec(name)?.[1]).find(Boolean)
  const isResearch =
    type === artifact.research ||
    (!type && folders.some((name) => name.toLowerCase() === notesFolder.research))
  const revision = [stem, ...folders]
    .map((name) => /(?:^|[-_. ])rev[-_ ]?(\d{0,3})(?=$|[-_. ])/i.exec(name))
    .find(Boolean)
  return {
    type,
    phase,
    iteration:
      numbered && (type === artifact.research || !type)
        ? Number(numbered)
        : isResearch
          ? 1
          : undefined,
    revision: revision ? 1 + Number(revision[1]) : 0,
  }
}

const stages = [...researchStages, ...reviewStages]

/** For a working note such as `2_gather.md`: its stage, its place in their order, and the artifact that it leads to. */
export function stageIn(path: string): { name: string; order: number; type: string } | undefined {
  const name = stemOf(path)
    .toLowerCase()
    .split(/[^a-z]+/)
    .find((word) => stages.includes(word))
  const type = researchStages.includes(name ?? '') ? artifact.research : artifact.review
  return name ? { name, order: stages.indexOf(name), type } : undefined
}

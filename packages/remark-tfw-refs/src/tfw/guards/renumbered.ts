// Pages outside tasks go on changing, so an old `Step 4` may be another step today.
import type { Document } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { textReader } from 'tfw-project/markdown'
import { words } from 'tfw-project/words'
import { sectionsOf } from '../../definitions/spots.ts'

interface Titled {
  readonly isStep: boolean
  readonly number: string
  /** The title's first word. */
  readonly word: string
}

const titled = String.raw`(\d{1,2})(?![\d.]\d)[.:)]? ["«(*]*(\p{Lu}\p{Ll}{2,})`
const inText = new RegExp(`(?:§ ?|(${words('step')}) )${titled}`, 'gu')
const inHeading = new RegExp(`^(?:§ ?|(${words('step')}) )?${titled}`, 'gu')

const read = (text: string, pattern: RegExp): Titled[] =>
  [...text.matchAll(pattern)].map(([, step, number = '', word = '']) => ({
    isStep: step !== undefined,
    number,
    word,
  }))

// A page's own headings say nothing of another's.
const citedIn = textReader('citedTitles', ({ text }) => read(text.replace(/^#.*/gm, ''), inText))
const headingsOf = weakMemoize((document: Document) =>
  sectionsOf(document).flatMap(({ title }) => read(title, inHeading)),
)

/**
 * Whether `page` gives a part of `target` another number than it has now. Any step shows that the
 * steps have moved. Pages cite the sections of many others, so only the `section` in question does.
 */
export function knowsOtherNumbers(
  page: Document,
  target: Document,
  section: string | undefined,
): boolean {
  const ofSteps = section === undefined
  const headings = headingsOf(target).filter(({ isStep }) => isStep === ofSteps)
  return citedIn(page).some(({ isStep, number, word }) => {
    const tells = isStep ? ofSteps : number === section
    const same = tells ? headings.filter((each) => each.word === word) : []
    return same.length > 0 && same.every((each) => each.number !== number)
  })
}

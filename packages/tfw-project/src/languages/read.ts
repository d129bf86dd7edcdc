// The languages that projects are read in. All are read at once, since projects mix them.
import { words as en, type Words } from './en.ts'
import { words as ru } from './ru.ts'

/** One with only a few words needs no file of its own. */
export const languages: Readonly<Record<string, Words>> = {
  en,
  ru,
  kk: {
    titleColumn: ['тапсырма'],
    statusColumn: ['мәртебе'],
    observationsHeading: ['бақылау', 'байқау'],
  },
  uk: { observationsHeading: ['спостереж'] },
  de: { candidatesHeading: ['faktenkandidat'], observationsHeading: ['beobachtung'] },
  es: { candidatesHeading: ['hechos candidat'], observationsHeading: ['observac'] },
  fr: { candidatesHeading: ['faits candidat'] },
  pt: { observationsHeading: ['observaç'] },
  zh: { candidatesHeading: ['候选事实', '事实候选'], observationsHeading: ['观察'] },
}

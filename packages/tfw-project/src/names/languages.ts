// The words that projects are written in, as patterns in lower case. All languages are read at
// once, since projects mix them. To add one, add its table here; it may leave out any key.

const english = {
  /** In a config, as `content_language`. */
  name: [],
  yes: ['true', 'yes', 'on', 'y', '1'],

  // In the names of files and folders.
  phaseInName: [String.raw`phase(?!s(?![\p{L}\p{N}]))`],
  iterationInName: ['iter(?:ation)?', 'research'],

  // Of the Task Board: its heading, and the headers of its columns.
  boardHeading: ['board'],
  idColumn: ['#', 'id', 'task id', 'key'],
  titleColumn: ['task', 'title', 'name', 'summary', 'description'],
  statusColumn: ['status', 'state', 'lifecycle'],

  // Anywhere in a heading.
  candidatesHeading: [String.raw`fact[\s-]candidate`, 'candidate fact', String.raw`\bfc\b`],
  observationsHeading: ['observat'],
  debtHeading: ['tech(?:nical)? debt'],
  principlesHeading: ['principles'],
  questionsHeading: ['questions'],
  decisionsHeading: ['decisions'],
  criteriaHeading: ['acceptance criteria'],
  risksHeading: ['risks'],
  verdictHeading: ['verdict'],

  // In a citation.
  master: ['master', 'parent'],
  phase: ['phase', 'PHASE'],
  iteration: [String.raw`iter(?:ation|\.)?`],
  revision: [String.raw`rev\.?`],
  observation: [String.raw`obs(?:\.|ervations?)?`, 'OBS'],
  candidate: ['fact Candidates?'],
  decision: ['(?:[Kk]ey )?[Dd]ecisions?'],

  // Around a citation.
  and: ['and', 'or'],
  to: ['to', 'through'],
  from: ['from'],
  in: ['in', 'of'],
  article: ['the'],
  template: ['templates?'],
  instructions: ['instructions'],
  heading: ['heading'],
  level: ['section', 'level'],
  /** Words too common to show that two texts are about one thing. */
  stopWords: ['the', 'and', 'for', 'not', 'with', 'from', 'see'],
}

export type WordKind = keyof typeof english

export type Language = { readonly [Kind in WordKind]?: readonly string[] } & {
  /** Capitals that look like Latin ones, and get typed for them. */
  readonly lookalikes?: Readonly<Record<string, string>>
}

export const languages: Readonly<Record<string, Language>> = {
  en: english,
  ru: {
    name: ['rus', 'рус'],
    yes: ['да'],
    lookalikes: { А: 'A', В: 'B', С: 'C', Е: 'E' },

    phaseInName: ['фаза', 'этап'],
    iterationInName: ['итерация'],

    boardHeading: ['доска', 'задач'],
    idColumn: ['№', 'ид', 'id задачи', 'ключ', 'код', 'номер'],
    titleColumn: ['задача', 'название', 'описание'],
    statusColumn: ['статус', 'состояние'],

    candidatesHeading: [String.raw`кандидат\S* (?:в |на )?факт`, String.raw`факт\S*[\s-]кандидат`],
    observationsHeading: ['наблюден', 'замечани'],
    debtHeading: [String.raw`техн\S* долг`, 'техдолг'],
    principlesHeading: ['принципы'],
    questionsHeading: ['вопросы'],
    decisionsHeading: ['решения'],
    criteriaHeading: ['критерии при[её]мки'],
    risksHeading: ['риски'],
    verdictHeading: ['вердикт'],

    master: ['мастер'],
    phase: ['фаз[аеыу]', 'этап'],
    iteration: ['итерация'],
    observation: [String.raw`набл(?:\.|юдени[еяи])`],
    decision: ['решени[еяю]'],

    and: ['и', 'или'],
    to: ['по', 'до'],
    from: ['из'],
    in: ['в'],
    template: ['шаблон[а-я]{0,2}'],
    heading: ['заголов'],
    level: ['раздел', 'уров'],
    stopWords: ['для', 'как', 'или', 'это'],
  },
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

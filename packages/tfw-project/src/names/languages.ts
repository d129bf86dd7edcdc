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

  // In the headers of other columns.
  sourceColumn: ['source', 'ref', 'citation', 'cites'],
  statementColumn: ['description', 'fact'],
  severity: ['severity', 'priority', 'prio'],
  /** The field of a record that names its task. */
  origin: ['originat', 'origin', 'source[ _]task', 'task'],

  // The fields at the top of an artifact, beside its verdict.
  dateField: ['date', 'created'],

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
  doneHeading: ['definition of done', String.raw`\bdod\b`],
  failureHeading: ['definition of failure', String.raw`\bdof\b`],
  hypothesesHeading: ['hypotheses'],
  recommendationsHeading: ['recommendations'],
  inconsistenciesHeading: ['inconsistencies', 'discrepancies'],
  insightsHeading: ['insights'],
  findingsHeading: ['findings'],
  stepsHeading: ['steps'],
  rulesHeading: ['rules'],
  citationsHeading: ['knowledge citations'],

  // In a citation.
  master: ['master', 'parent'],
  phase: ['phase', 'PHASE'],
  iteration: [String.raw`iter(?:ation|\.)?`],
  revision: [String.raw`rev\.?`],
  observation: [String.raw`obs(?:\.|ervations?)?`, 'OBS'],
  candidate: ['fact[ -][Cc]andidates?'],
  review: ['review'],

  // Before the number of an item.
  item: ['items?', 'rows?', 'points?'],
  done: ['DoD', 'DOD'],
  failure: ['DoF', 'DOF'],
  principle: ['principles?'],
  hypothesis: ['hypothes[ie]s'],
  criterion: ['criteri(?:on|a)', 'AC'],
  question: ['questions?'],
  recommendation: ['recommendations?', String.raw`Rec\.?`],
  inconsistency: ['inconsistenc(?:y|ies)', 'discrepanc(?:y|ies)'],
  risk: ['risks?'],
  decision: ['(?:[Kk]ey )?[Dd]ecisions?'],
  insight: ['insights?'],
  finding: ['findings?'],
  step: ['steps?'],
  rule: ['rules?'],

  // Around a citation.
  and: ['and', 'or'],
  to: ['to', 'through'],
  /** More ways to write a range, which only a rename's notes need. */
  upTo: ['thru', 'until', 'till', 'up to', 'through to', 'up to and including'],
  between: ['between'],
  from: ['from'],
  in: ['in', 'of'],
  article: ['the'],
  see: ['see', String.raw`cf\.`],
  example: [String.raw`e\.g\.`, 'for example', 'examples?:', 'such as'],
  /** Words that may lead up to a citation, and name no document. */
  leadIn: ['per', 'by', 'with', 'at', 'on', 'for', 'as', 'than', 'also', 'under', 'via', 'task'],
  /** What has sections, and is no page of a project. */
  outsideWork: ['law', 'Act', 'statute', 'regulation', 'directive', 'licen[cs]e', 'paper'],
  /** What has a severity. */
  fault: ['findings?', 'issues?', 'bugs?', 'defects?', 'blockers?'],
  verdict: [
    'confirmed',
    'refuted',
    'rejected',
    'partial(?:ly)?',
    'pass(?:ed)?',
    'fail(?:ed)?',
    'met',
    'supported',
    'inconclusive',
  ],
  supersedes: ['supersedes', 'superseding', 'replaces'],
  not: ['not', 'never'],
  template: ['templates?'],
  instructions: ['instructions'],
  level: ['head(?:ing|er)s?', 'sections?', 'levels?', 'tags?', 'titles?'],
  /** Words too common to show that two texts are about one thing. */
  stopWords: ['the', 'and', 'for', 'not', 'with', 'from', 'see'],
}

export type WordKind = keyof typeof english

export type Language = { readonly [Kind in WordKind]?: readonly string[] } & {
  /** Capitals that look like Latin ones, and get typed for them. */
  readonly lookalikes?: Readonly<Record<string, string>>
  /** Its alphabet, and letters that its neighbours with much the same one lack. */
  readonly letters?: { readonly all: RegExp; readonly telling: RegExp }
  /** The types of artifacts in its own letters, by their keys in the conventions. */
  readonly artifacts?: Readonly<Record<string, string>>
}

export const languages: Readonly<Record<string, Language>> = {
  en: english,
  ru: {
    name: ['rus', 'рус'],
    yes: ['да'],
    letters: { all: /[а-яё]/gi, telling: /[ыэё]/gi },
    artifacts: { plan: 'ХЛ', research: 'РЕС', spec: 'ТС', onboarding: 'ОНБ', review: 'РЕВЬЮ' },
    lookalikes: {
      А: 'A',
      В: 'B',
      С: 'C',
      Е: 'E',
      Н: 'H',
      К: 'K',
      М: 'M',
      О: 'O',
      Р: 'P',
      Т: 'T',
      Х: 'X',
    },

    phaseInName: ['фаза', 'этап'],
    iterationInName: ['итерация'],

    boardHeading: ['доска', 'задач'],
    idColumn: ['№', 'ид', 'id задачи', 'ключ', 'код', 'номер'],
    titleColumn: ['задача', 'название', 'описание'],
    statusColumn: ['статус', 'состояние'],

    sourceColumn: ['источник', 'ссылка'],
    statementColumn: ['описание', 'факт'],
    severity: ['серь[её]зность', 'критичность', 'приоритет[а-я]{0,2}', 'важность'],
    origin: ['исходная задача', 'происхождение', 'задача'],

    dateField: ['дата'],

    candidatesHeading: [String.raw`кандидат\S* (?:в |на )?факт`, String.raw`факт\S*[\s-]кандидат`],
    observationsHeading: ['наблюден', 'замечани'],
    debtHeading: [String.raw`техн\S* долг`, 'техдолг'],
    principlesHeading: ['принципы'],
    questionsHeading: ['вопросы'],
    decisionsHeading: ['решения'],
    criteriaHeading: ['критерии'],
    risksHeading: ['риски'],
    verdictHeading: ['вердикт'],
    doneHeading: ['(?:критерии|определение) (?:готовности|завершения)'],
    failureHeading: ['(?:критерии|определение|условия) (?:провала|неудачи)'],
    hypothesesHeading: ['гипотезы'],
    recommendationsHeading: ['рекомендации'],
    inconsistenciesHeading: ['несоответствия', 'расхождения'],
    insightsHeading: ['инсайты'],
    findingsHeading: ['находки', 'замечания'],
    stepsHeading: ['шаги'],
    rulesHeading: ['правила'],
    citationsHeading: ['цитаты (?:из )?знаний', 'ссылки на знания', 'цитирование знаний'],

    master: ['мастер'],
    phase: ['фаз(?:ой|[аеыу])', 'этап(?:ом|[аеу])?'],
    iteration: ['итераци(?:ей|[яию])'],
    revision: ['ревизи(?:ей|[яию])', String.raw`ред\.`],
    observation: [String.raw`набл(?:\.|юдени(?:ем|[еяию]))`],
    candidate: ['(?:[Фф]акт[ -])?[Кк]андидат(?:ом|[ау])?(?: в факты)?'],
    review: ['ревью'],

    item: [String.raw`пп?\.`, 'пункт(?:ом|[аеуы])?', 'строк(?:ой|[аеиу])'],
    principle: ['принцип(?:ом|[аеуы])?'],
    hypothesis: ['гипотез(?:ой|[аеуы])'],
    criterion: ['критери(?:ем|[йяюи])'],
    question: ['вопрос(?:ом|[аеуы])?'],
    recommendation: ['рекомендаци(?:ей|[яию])'],
    inconsistency: ['несоответстви(?:ем|[еяию])', 'расхождени(?:ем|[еяию])'],
    risk: ['риск(?:ом|[аеуи])?'],
    decision: ['решени(?:ем|[еяию])'],
    insight: ['инсайт(?:ом|[аеуы])?'],
    finding: ['находк(?:ой|[аеиу])', 'замечани(?:ем|[еяию])'],
    step: ['шаг(?:ом|[аеуи])?'],
    rule: ['правил(?:ом|[оаеу])'],

    and: ['и', 'или'],
    to: ['по', 'до'],
    upTo: ['вплоть до', 'и до'],
    between: ['между'],
    from: ['из'],
    in: ['в'],
    see: [String.raw`см\.?`, 'смотри'],
    example: ['например', String.raw`напр\.`, 'примеры?:'],
    leadIn: ['согласно', 'с', 'к', 'на', 'для', 'как', 'также', 'задач(?:ей|[аеиу])'],
    outsideWork: [
      'закон(?:ом|[аеу])?',
      'кодекс[а-я]{0,2}',
      'приказ(?:ом|[аеу])?',
      'договор(?:ом|[аеу])?',
      'учебник[а-я]{0,2}',
      'ГОСТ',
    ],
    fault: [
      'замечани[а-я]{1,3}',
      'дефект[а-я]{0,3}',
      'ошиб[а-я]{2,4}',
      'баг[а-я]{0,3}',
      'наход[а-я]{2,4}',
    ],
    verdict: [
      '(?:не )?подтвержд[а-яё]+',
      'опровергнут[а-я]*',
      'отклон[а-яё]+',
      'частично',
      'выполнен[а-я]*',
    ],
    supersedes: ['заменяет', 'отменяет', 'замещает', 'взамен'],
    not: ['не'],
    template: ['шаблон[а-я]{0,2}'],
    level: ['заголов[а-я]{2,4}', 'раздел[а-я]{0,3}', 'уров[а-я]{2,4}'],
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

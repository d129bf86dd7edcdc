// English, which has every key. Another language may leave out any of the words, and the strings.

/**
 * What projects are written in, as patterns in lower case. All are plain literals, so that a
 * bundler can leave them out of the theme.
 */
export const words = {
  /** In a config, as `content_language`. */
  name: [],
  yes: ['true', 'yes', 'on', 'y', '1'],

  // In the names of files and folders.
  copy: ['copy'],
  phaseInName: ['phase(?!s(?![\\p{L}\\p{N}]))'],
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
  candidatesHeading: ['fact[\\s-]candidate', 'candidate fact', '\\bfc\\b'],
  observationsHeading: ['observat'],
  debtHeading: ['tech(?:nical)? debt'],
  principlesHeading: ['principles'],
  questionsHeading: ['questions'],
  decisionsHeading: ['decisions'],
  criteriaHeading: ['acceptance criteria'],
  risksHeading: ['risks'],
  verdictHeading: ['verdict'],
  doneHeading: ['definition of done', '\\bdod\\b'],
  failureHeading: ['definition of failure', '\\bdof\\b'],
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
  iteration: ['iter(?:ation|\\.)?'],
  revision: ['rev\\.?'],
  observation: ['obs(?:\\.|ervations?)?', 'OBS'],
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
  recommendation: ['recommendations?', 'Rec\\.?'],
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
  see: ['see', 'cf\\.'],
  example: ['e\\.g\\.', 'for example', 'examples?:', 'such as'],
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
  /** Before an id that is yet to be defined, and beside one that no longer is. */
  toCome: ['add', 'create', 'future', 'separate task', 'follow-up task'],
  gone: ['removed?', 'deleted?', 'dropped', 'purged', 'pruned'],
  supersedes: ['supersedes', 'superseding', 'replaces'],
  not: ['not', 'never'],
  template: ['templates?'],
  every: ['each', 'every'],
  instructions: ['instructions'],
  headingWord: ['headings?'],
  level: ['head(?:ing|er)s?', 'sections?', 'levels?', 'tags?', 'titles?'],
  /** Words too common to show that two texts are about one thing. */
  stopWords: ['the', 'and', 'for', 'not', 'with', 'from', 'see'],
}

export type WordKind = keyof typeof words

export type Words = { readonly [Kind in WordKind]?: readonly string[] } & {
  /** Capitals that look like Latin ones, and get typed for them. */
  readonly lookalikes?: Readonly<Record<string, string>>
  /** Its alphabet, and letters that its neighbours with much the same one lack. */
  readonly letters?: { readonly all: RegExp; readonly telling: RegExp }
  /** The types of artifacts in its own letters, by their keys in the conventions. */
  readonly artifacts?: Readonly<Record<string, string>>
}

/** What tfwc itself writes into a site. */
export const strings = {
  /** The menu and the index pages. */
  menu: {
    home: 'Home',
    gettingStarted: 'Getting Started',
    concepts: 'Concepts',
    philosophy: 'Philosophy',
    architecture: 'Architecture',
    knowledgeIndex: 'Knowledge Index',
    knowledge: 'Knowledge',
    reference: 'Reference',
    conventions: 'Conventions',
    glossary: 'Glossary',
    contract: 'Compilable Contract',
    debt: 'Tech Debt',
    changelog: 'Changelog',
    release: 'Release',
    workflows: 'Workflows',
    templates: 'Templates',
    tasks: 'Tasks',
    overview: 'Overview',
    task: 'Task',
    title: 'Title',
    status: 'Status',
    artifacts: 'Artifacts',
    artifact: 'Artifact',
    phase: 'Phase',
    otherPages: 'Other pages',
    research: 'Research',
    review: 'Review',
    evidence: 'Evidence',
    iter: 'Iteration',
    journal: 'Journal',
    records: 'Records',
    HL: 'Plan',
    RES: 'Research',
    TS: 'Spec',
    ONB: 'Onboarding',
    RF: 'Result',
    EV: 'Evidence',
    REVIEW: 'Verdict',
  },
  /** A task's page, and the pages of history. */
  story: {
    story: 'Story',
    timeline: 'Timeline',
    noPages: 'This task has no pages.',
    decisions: 'Decisions',
    debt: 'Debt raised',
    facts: 'Facts recorded',
    criteria: 'Acceptance criteria',
    criterion: 'Criterion',
    decision: 'Decision',
    item: 'Item',
    fact: 'Fact',
    answeredIn: 'Answered in',
    unanswered: 'Not cited',
    citedWhole: 'The list as a whole is cited in',
    goal: 'Goal',
    value: 'Value',
    outcome: 'Outcome',
    time: 'Time',
    kind: 'Kind',
    from: 'From',
    to: 'To',
    summary: 'Summary',
    refs: 'Refers to',
    changes: 'Recent changes',
    removed: 'Removed items',
    removedOn: 'Removed on',
    lastText: 'Its last text:',
  },
  /** The theme, search and previews. */
  site: {
    skip: 'Skip to content',
    menu: 'Menu',
    search: 'Search',
    searchHint: 'Search pages, rows and ids',
    searching: 'Searching…',
    noResults: 'Nothing found',
    results: 'Results',
    didYouMean: 'Showing results for',
    searchFailed: 'Search could not load. Serve the site over HTTP, or build it with --offline.',
    partial: 'Nothing has every word. These have most',
    anyKind: 'All kinds',
    anyTask: 'All tasks',
    kind: 'Kind of page',
    task: 'Task',
    reference: 'Reference',
    knowledge: 'Knowledge',
    notes: 'Working notes',
    filter: 'Filter rows',
    of: 'of',
    status: 'Status',
    story: 'Story',
    supersededBy: 'Superseded by',
    shortAddress: 'Short address',
    changed: 'Last changed',
    nearest: 'Perhaps you wanted:',
    undrawn: 'This diagram could not be drawn, so here is its text.',
    unrendered: 'This page could not be built. The log of the build says why.',
    zoom: 'Actual size',
    searchKeys: '↑↓ choose · Enter open · Tab complete · Esc close',
    close: 'Close',
    theme: 'Switch between light and dark',
    language: 'Language',
    untranslated: 'This page is not translated yet.',
    breadcrumbs: 'Breadcrumbs',
    contents: 'On this page',
    allPages: 'All pages',
    more: 'more',
    expand: 'Show or hide',
    previous: 'Previous',
    next: 'Next',
    source: 'Source',
    repository: 'Repository',
    permalink: 'Link to this section',
    copy: 'Copy',
    copied: 'Copied',
    done: 'Done',
    notDone: 'Not done',
    citedBy: 'Cited by',
    wholePage: 'This page',
    cites: 'Cites',
    enter: '↓ to enter, Esc to close',
    links: 'Connections',
    artifacts: 'Artifacts of the task',
    phase: 'Phase',
    footnotes: 'Footnotes',
    back: 'Back to the text',
    notFound: 'Page not found',
    notFoundText: 'It may have been moved or renamed. Try the search, or start from the menu.',
    note: 'Note',
    tip: 'Tip',
    important: 'Important',
    warning: 'Warning',
    caution: 'Caution',
  },
}

export type Strings = typeof strings

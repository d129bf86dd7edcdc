// A task's story, or one phase's, as Markdown. Every word but the headings is quoted from a source.

import type { Phase, TaskOutline } from 'tfw-nav'
import { markdownTable, taskHeading } from 'tfw-nav/internal'
import { groupBy, naturalKey, sortBy } from 'tfw-project/data'
import { stringsFor } from 'tfw-project/internal/languages'
import { isJournalEntry, statusKeys } from 'tfw-project/internal/tfw'
import { escapeMarkdown } from 'tfw-project/markdown'
import { stemOf } from 'tfw-project/paths'
import { artifact, readableTime, stageIn } from 'tfw-project/tfw'
import type { Page } from '../page.ts'
import { statedIn } from './goal.ts'
import {
  dateOf,
  isStatus,
  moveOf,
  stateAt,
  stateKeys,
  statusIn,
  textAt,
  verdictOf,
} from './header.ts'
import { type OutcomeKind, outcomesOf, type Shared } from './outcomes.ts'
import { linkTo, type Place, quoteIn, type Written } from './quote.ts'
import { type Checked, type Result, resultsOf } from './results.ts'

export interface Telling {
  readonly output: string
  readonly title: string
  readonly task: TaskOutline
  /** The compiled page for each of the task's. */
  readonly pages: readonly (Page | undefined)[]
  /** Where only one phase is told. */
  readonly phase: Phase | undefined
  readonly shared: Shared
  readonly language: string
  indexOf(folder: string): string
}

type Blocks = (string | false | undefined)[]

const length = { goal: 2000, row: 170, result: 70 }

export function writeStory(telling: Telling): string {
  const { output, task, phase, language } = telling
  const words = stringsFor(language).menu
  const all = task.pages.flatMap((each, at) => {
    const page = telling.pages[at]
    return page ? { ...each, page } : []
  })
  const own = all.filter(
    (each) => !phase || each.phase === phase.name || each.output.startsWith(`${phase.folder}/`),
  )
  const up = { label: taskHeading(task), output: telling.indexOf(task.folder) }
  const status = statusIn(all, (phase ?? task).folder)
  const blocks = [
    `# ${escapeMarkdown(telling.title)}`,
    phase && `**${words.task}:** ${linkTo(output, up)}`,
    state(telling, (phase ?? task).status, status),
    ...goal(
      telling,
      status,
      own.filter((each) => each.phase === phase?.name),
    ),
    !phase && phases(telling, all),
    ...timeline(telling, own),
    ...(phase ? [] : outcomes(telling, all)),
    ...criteria(telling, resultsOf(all, own)),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}

function state({ language }: Telling, status: string | undefined, page: Page | undefined): string {
  const words = stringsFor(language).story
  return [
    [words.lifecycle, status],
    ...stateKeys.map((key) => [words[key], page && stateAt(page, key)]),
  ]
    .flatMap(([name, value]) => (value ? `**${name}:** ${escapeMarkdown(value)}` : []))
    .join(' · ')
}

function phases(
  { output, task, language, indexOf }: Telling,
  pages: readonly Written[],
): string | false {
  if (!task.phases.some(({ status }) => status)) return ''
  const { menu, story } = stringsFor(language)
  const rows = task.phases.map(({ name, folder, status }) => {
    const page = statusIn(pages, folder)
    // Every page is given a title, but only one that its author wrote names the phase.
    const label = [name, page && /^title:/m.test(page.text) && textAt(page, 'title')]
      .filter(Boolean)
      .join(': ')
    const facts = [status, page && stateAt(page, 'owner'), page && stateAt(page, 'updated')]
    return [
      linkTo(output, { label, output: indexOf(folder) }),
      ...facts.map((each) => escapeMarkdown(each ?? '')),
    ]
  })
  return markdownTable([menu.phase, menu.status, story.owner, story.updated], rows)
}

function goal(
  { output, language }: Telling,
  status: Page | undefined,
  pages: readonly Written[],
): Blocks {
  const plan = [artifact.plan, artifact.spec].flatMap((type) =>
    pages.filter((each) => each.type === type),
  )[0]
  return statusKeys.flatMap((key) => {
    const name = stringsFor(language).story[key]
    const text = status && textAt(status, key)
    if (text) return `**${name}:** ${escapeMarkdown(text)}`
    const stated = plan && key !== 'outcome' && statedIn(plan.page, key)
    // A spec's first section is no stand-in for a goal.
    if (!stated || (stated.heading && plan.type !== artifact.plan)) return []
    const [lead, ...items] = stated.parts.map((nodes) =>
      quoteIn(output, { page: plan.page, nodes }, length.goal),
    )
    const label = linkTo(output, {
      label: stated.heading ?? name,
      output: plan.output,
      anchor: stated.anchor,
    })
    return [`**${label}:** ${lead}`.trimEnd(), items.map((item) => `- ${item}`).join('\n')]
  })
}

function timeline(telling: Telling, pages: readonly Written[]): Blocks {
  const { output, task, language } = telling
  const words = stringsFor(language).menu
  const link = (label: string, to: Written): string => linkTo(output, { label, output: to.output })
  const line = (...parts: Blocks): string => `- ${parts.filter(Boolean).join(' · ')}`

  function artifactLine(each: Written, subjects: Set<string | undefined>): string {
    const { page, type, label = '' } = each
    // The title is shown only where it says something new.
    const subject = subjectOf(page.title, type)
    const isNew = !subjects.has(subject) && subjects.add(subject)
    const verdict = type === artifact.review && verdictOf(page)
    const stages = pages
      .filter(({ stageOf }) => stageOf === each.output)
      .map((stage) => link(capital(stageIn(stage.output)?.name ?? ''), stage))
    const name = isNew && subject ? subject : (words[type as keyof typeof words] ?? '')
    const facts = [dateOf(page), escapeMarkdown(name), verdict && `**${escapeMarkdown(verdict)}**`]
    const own = `- **${link(label, each)}** ${facts.filter(Boolean).join(' · ')}`.trimEnd()
    return stages.length > 0 ? `${own}\n  ${line(...stages)}` : own
  }

  function journalLine(each: Written): string {
    const { page } = each
    const time = readableTime(page.frontMatter.time) ?? readableTime(stemOf(each.output))
    const kind = textAt(page, 'kind')?.replaceAll('_', ' ')
    const summary = textAt(page, 'summary') ?? (kind ? '' : page.title)
    return line(
      link(time ?? words.journal, each),
      ...[kind ?? '', moveOf(page), summary].map(escapeMarkdown),
    )
  }

  const groups = [...groupBy(pages, ({ phase }) => phase ?? '')].flatMap(([name, own]): Blocks => {
    const folder = task.phases.find((each) => each.name === name)?.folder
    const label = `${words.phase} ${name}`
    const subjects = new Set([task.title])
    const notes = own.filter((each) => !each.label && !each.stageOf)
    const others = notes.filter((each) => !isJournalEntry(each.output))
    const steps = [
      ...own.filter((each) => each.label).map((each) => artifactLine(each, subjects)),
      ...notes.filter((each) => isJournalEntry(each.output)).map(journalLine),
    ]
    const titled = others.map((each) => link(isStatus(each) ? words.status : each.page.title, each))
    return [
      name &&
        name !== telling.phase?.name &&
        `### ${folder ? linkTo(output, { label, output: telling.indexOf(folder) }) : label}`,
      steps.join('\n'),
      others.length > 0 && `${words.otherPages}: ${titled.join(' · ')}`,
    ]
  })
  const { timeline: heading, noPages } = stringsFor(language).story
  return pages.length > 0 ? [`## ${heading}`, ...groups] : [noPages]
}

const capital = (word: string): string => word.replace(/^./, (first) => first.toUpperCase())

/** A title less its type, task and phase: `RF — APP-3 / Phase A: Tides` gives `Tides`. */
function subjectOf(title: string, type = ''): string {
  if (!title.startsWith(type)) return title
  const rest = title.slice(type.length)
  return /^\s*[—–:-]/.test(rest) ? rest.replace(/^[^:]{0,70}:\s|^[\s—–-]+/, '') : ''
}

function outcomes({ output, task, shared, language }: Telling, pages: readonly Written[]): Blocks {
  const { story: words, menu, site } = stringsFor(language)
  const byKind = groupBy(outcomesOf(task, pages, shared), ({ kind }) => kind)
  const columns: Record<OutcomeKind, string> = {
    decisions: words.decision,
    overturned: words.decision,
    debt: words.item,
    debtClosed: words.item,
    facts: words.fact,
  }
  return Object.entries(columns).flatMap(([kind, column]) => {
    const own = byKind.get(kind as OutcomeKind) ?? []
    const sorted = kind.startsWith('debt')
      ? sortBy(own, ({ place }) => naturalKey(place.label))
      : own
    const states = sorted.map(({ status = '', successors = [] }) =>
      [
        escapeMarkdown(status),
        ...successors.map((by) => `${site[by.relation]} ${linkTo(output, by)}`),
      ]
        .filter(Boolean)
        .join('. '),
    )
    const hasState = states.some(Boolean)
    const rows = sorted.map(({ place, quote }, at) => [
      linkTo(output, place),
      quoteIn(output, quote, length.row),
      ...(hasState ? [states[at] ?? ''] : []),
    ])
    const head = ['#', column, ...(hasState ? [menu.status] : [])]
    return own.length > 0 ? [`## ${words[kind as OutcomeKind]}`, markdownTable(head, rows)] : []
  })
}

function criteria({ output, language }: Telling, lists: readonly Checked[]): Blocks {
  const { story: words, menu } = stringsFor(language)
  const links = (places: readonly Place[]): string =>
    places.map((place) => linkTo(output, place)).join(' · ')
  function said({ place, isMet, ticks, quote }: Result): string {
    const own = quote && quoteIn(output, quote, length.result)
    const verdict = ticks
      ? `${ticks} ${words.ticked}`
      : isMet === undefined
        ? ''
        : isMet
          ? words.met
          : `**${words.unmet}**`
    return `${[verdict, own].filter(Boolean).join(', ')} (${linkTo(output, place)})`
  }
  const blocks = lists.flatMap(({ spec, section, anchor, items, summaries }): Blocks => {
    const hasIds = items.some(({ label }) => label)
    const rows = items.map(({ label, anchor: own, nodes, results, mentions }) => [
      ...(hasIds ? [label ? linkTo(output, { label, output: spec.output, anchor: own }) : ''] : []),
      quoteIn(output, { page: spec.page, nodes }, length.row),
      [
        results.map(said).join(' · ') || words.noResult,
        mentions.length > 0 && `${words.mentionedIn} ${links(mentions)}`,
      ]
        .filter(Boolean)
        .join('. '),
    ])
    const label = [spec.phase && `${menu.phase} ${spec.phase}`, spec.label, section]
      .filter(Boolean)
      .join(' ')
    return [
      `**${linkTo(output, { label, output: spec.output, anchor })}**`,
      markdownTable([...(hasIds ? ['#'] : []), words.criterion, words.result], rows),
      ...summaries.map(
        ({ place, quote }) =>
          `> ${linkTo(output, place)}: ${quoteIn(output, quote, length.row * 2)}`,
      ),
    ]
  })
  return blocks.length > 0 ? [`## ${words.criteria}`, ...blocks] : []
}

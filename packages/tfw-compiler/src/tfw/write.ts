// A task's story, or one phase's, as Markdown. Every word but the headings is quoted from a source.

import type { Phase, TaskOutline } from 'tfw-nav'
import { markdownTable, taskHeading } from 'tfw-nav/internal'
import { groupBy, naturalKey, sortBy } from 'tfw-project/data'
import { stringsFor } from 'tfw-project/internal/languages'
import { isJournalEntry, statusKeys } from 'tfw-project/internal/tfw'
import { escapeMarkdown, oneLine } from 'tfw-project/markdown'
import { nameOf, stemOf } from 'tfw-project/paths'
import { artifact, readableTime, stageIn, tfwPath } from 'tfw-project/tfw'
import type { Page } from '../page.ts'
import { type Criteria, criteriaOf, type Written } from './criteria.ts'
import { dateOf, openingOf, verdictOf } from './header.ts'
import { type OutcomeKind, outcomesOf, type Shared } from './outcomes.ts'
import { linkTo, type Place, quoteIn } from './quote.ts'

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

const length = { goal: 600, row: 170 }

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
  const blocks = [
    `# ${escapeMarkdown(telling.title)}`,
    phase
      ? `**${words.task}:** ${linkTo(output, up)}`
      : task.status && `**${words.status}:** ${escapeMarkdown(task.status)}`,
    ...goal(
      telling,
      own.filter((each) => each.phase === phase?.name),
    ),
    ...timeline(telling, own),
    ...(phase ? [] : outcomes(telling)),
    ...criteria(telling, criteriaOf(all, own)),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}

const textAt = ({ frontMatter }: Page, key: string): string | undefined =>
  typeof frontMatter[key] === 'string' ? oneLine(frontMatter[key]) || undefined : undefined

const isStatus = ({ output }: Written): boolean => nameOf(output).toLowerCase() === tfwPath.status

function goal({ output, language }: Telling, pages: readonly Written[]): Blocks {
  const status = pages.find(isStatus)?.page
  const plan = pages.find(({ type }) => type === artifact.plan)?.page
  const opening = plan && openingOf(plan)
  return statusKeys.map((key) => {
    const stated = status && textAt(status, key)
    const text = stated
      ? escapeMarkdown(stated)
      : key === 'goal' && opening && quoteIn(output, opening, length.goal)
    return text && `**${stringsFor(language).story[key]}:** ${text}`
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
    return line(link(time ?? words.journal, each), ...[kind ?? '', summary].map(escapeMarkdown))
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

function outcomes({ output, task, pages, shared, language }: Telling): Blocks {
  const words = stringsFor(language).story
  const byKind = groupBy(outcomesOf(task, pages, shared), ({ kind }) => kind)
  const columns: Record<OutcomeKind, string> = {
    decisions: words.decision,
    debt: words.item,
    facts: words.fact,
  }
  return Object.entries(columns).flatMap(([kind, column]) => {
    const own = byKind.get(kind as OutcomeKind) ?? []
    const hasStatus = kind === 'debt' && own.some(({ status }) => status)
    const sorted = kind === 'debt' ? sortBy(own, ({ place }) => naturalKey(place.label)) : own
    const rows = sorted.map(({ place, quote, status = '' }) => [
      linkTo(output, place),
      quoteIn(output, quote, length.row),
      ...(hasStatus ? [escapeMarkdown(status)] : []),
    ])
    const head = ['#', column, ...(hasStatus ? [stringsFor(language).menu.status] : [])]
    return own.length > 0 ? [`## ${words[kind as OutcomeKind]}`, markdownTable(head, rows)] : []
  })
}

function criteria({ output, language }: Telling, lists: readonly Criteria[]): Blocks {
  const words = stringsFor(language).story
  const links = (places: readonly Place[]): string =>
    places.map((place) => linkTo(output, place)).join(' · ')
  const blocks = lists.flatMap(({ spec, anchor, items, citing }): Blocks => {
    const hasIds = items.some(({ place }) => place)
    const rows = items.map(({ place, quote, answers }) => [
      ...(hasIds ? [place ? linkTo(output, place) : ''] : []),
      quoteIn(output, quote, length.row),
      // With no id, it may have been answered in other words.
      links(answers) || (place ? `**⚠️ ${words.unanswered}**` : '—'),
    ])
    const phase = spec.phase ? `${stringsFor(language).menu.phase} ${spec.phase} ` : ''
    const name = linkTo(output, { label: phase + spec.label, output: spec.output, anchor })
    return [
      `**${name}**${citing.length > 0 ? `. ${words.citedWhole} ${links(citing)}` : ''}`,
      markdownTable([...(hasIds ? ['#'] : []), words.criterion, words.answeredIn], rows),
    ]
  })
  return blocks.length > 0 ? [`## ${words.criteria}`, ...blocks] : []
}

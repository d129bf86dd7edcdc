// What else is known of a finding. It is worked out only for those that are shown, as it may ask git.
import { familyOfId, idKey, idPattern, isDebt } from 'remark-tfw-refs/ids'
import { knowledgeOf, sectionName } from 'remark-tfw-refs/internal'
import { type Project, tasksOf } from 'tfw-project'
import { type FindingMessage, nearest } from 'tfw-project/messages'
import { decodePath, folderOf, joinPath, nameOf, relativeUrl } from 'tfw-project/paths'
import { ownerOf } from 'tfw-project/site'
import { familyHomes } from 'tfw-project/tfw'
import type { Compiler } from '../compiler.ts'
import { sayingOf, type Worded } from '../diff/words.ts'
import { fromRoot } from '../graph.ts'
import { hadLine, marksOf, traceOf, wordedOf } from './past.ts'
import { repoint } from './repoint.ts'

type Advice = { reason: string } & Partial<Pick<FindingMessage, 'expected' | 'fix' | 'offer'>>

const citable = new RegExp(String.raw`^(?:${idPattern}|§\d+(?:\.\d+)*)$`, 'u')

/** The messages, each with where its target went or when it was removed, if that is known. */
export function advise(compiler: Compiler, messages: readonly FindingMessage[]): FindingMessage[] {
  return messages.map((message) => {
    const { ruleId, expected, file, actual } = message
    if (expected || !file || !actual) return message
    const advice =
      ruleId === 'broken-link'
        ? onLink(compiler, file, actual)
        : citable.test(actual) && onSpot(compiler, file, actual, message)
    return advice
      ? amended(message, { ...advice, reason: `${message.reason} ${advice.reason}` })
      : message
  })
}

/** A copy, as the compiler keeps the message itself. */
export function amended(message: FindingMessage, more: Partial<Advice>): FindingMessage {
  const copy = Object.create(
    Object.getPrototypeOf(message),
    Object.getOwnPropertyDescriptors(message),
  )
  return Object.assign(copy, more, { message: more.reason ?? message.reason })
}

/** A slip in the name of a page, within the folder that the link names. */
function onLink({ project: first }: Compiler, file: string, actual: string): Advice | undefined {
  const { project, path: from } = ownerOf(first, file)
  const path = joinPath(folderOf(from), actual.replace(/[?#].*/s, ''))
  if (project.has(path) || !path.endsWith('.md')) return undefined
  const others = project.files.filter(
    (each) => folderOf(each) === folderOf(path) && project.isPage(each),
  )
  const near = others.map(nameOf).find((each) => isSlipFor(nameOf(path), each))
  const name = near && decodePath(relativeUrl(from, joinPath(folderOf(path), near)))
  return name ? { reason: `Did you mean \`${name}\`?`, expected: [name] } : undefined
}

/** A word is misspelt. `TS__PhaseA.md` and `TS__PhaseB.md` differ as little, but in a code. */
function isSlipFor(written: string, name: string): boolean {
  const [own = [], theirs = []] = [written, name].map((each) =>
    each.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').split(/(\p{L}{5,})/u),
  )
  const wrong = own.flatMap((part, at) => (part === theirs[at] ? [] : at))
  const [at = 0] = wrong
  const [one = '', other = ''] = [own[at], theirs[at]]
  return (
    own.length === theirs.length &&
    wrong.length === 1 &&
    at % 2 === 1 &&
    nearest(one, [other]) !== undefined
  )
}

function spotsIn(project: Project, paths: readonly (string | undefined)[]): Worded[] {
  return [...new Set(paths)].flatMap((path) => {
    const document = path && project.isPage(path) && project.document(path)
    return document ? wordedOf(document) : []
  })
}

/** Those that may have had what a finding misses. */
function pagesMeant(project: Project, from: string, message: FindingMessage): readonly string[] {
  const { ruleId, subject = '', actual = '' } = message
  // Its subject is its page and its name.
  if (ruleId === 'missing-spot') return [subject.slice(0, -actual.length - 1)]
  const { index, registries } = knowledgeOf(project)
  if (ruleId === 'unresolved-citation') return isDebt(actual) ? registries : []
  if (ruleId !== 'undefined-id') return []
  const home = familyHomes[familyOfId(actual)]
  const files = tasksOf(project).bySource.get(from)?.task.files ?? []
  return [
    ...files.flatMap(({ type, source }) => (home && type === home ? source : [])),
    ...(index ? [index] : []),
  ]
}

function onSpot(
  compiler: Compiler,
  file: string,
  actual: string,
  message: FindingMessage,
): Advice | undefined {
  const { project, path: from } = ownerOf(compiler.project, file)
  const { index, topics, registries } = knowledgeOf(project)
  const paths = pagesMeant(project, from, message)
  const isSection = actual.startsWith('§')
  const name = isSection ? actual : idKey(actual)
  for (const path of paths.filter((each) => project.isPage(each))) {
    const own = spotsIn(project, [path])
    if (own.some((each) => each.name === name)) return undefined
    const inTask =
      tasksOf(project)
        .bySource.get(path)
        ?.task.files.map(({ source }) => source) ?? []
    const trace = traceOf(project, path, actual, name)
    const only = (spots: Worded[], fits: (each: Worded) => boolean): Worded | undefined => {
      const [one, other] = spots.filter(
        (each) => (each.spot.kind === 'section') === isSection && fits(each),
      )
      return other ? undefined : one
    }
    if (!trace) {
      const namesake = isSection
        ? undefined
        : only(spotsIn(project, inTask), (each) => each.name === name)
      const advice = namesake && pointing(compiler, project, message, namesake, false)
      if (advice)
        return {
          ...advice,
          reason: `Only ${advice.reason} has that id in the task.${offerOf(advice)}`,
        }
      continue
    }
    const saysIt = (each: Worded): boolean => marksOf(each).saying === trace.saying
    const now =
      only(own, saysIt) ??
      only(own, (each) => trace.title !== undefined && marksOf(each).title === trace.title) ??
      only(
        spotsIn(project, [index, ...topics, ...registries, ...inTask]),
        (each) => sayingOf(each).length >= 12 && saysIt(each),
      )
    const { lostIn } = trace
    const when = lostIn
      ? `in commit ${lostIn.id.slice(0, 7)} (${lostIn.date})`
      : 'since the last commit'
    if (!now) return { reason: `\`${actual}\` was taken out of \`${path}\` ${when}.` }
    const line = project.document(from)?.text.split(/\r?\n/)[(message.line ?? 0) - 1] ?? ''
    const isCertain = trace.isOnly && hadLine(project, from, line, trace)
    const advice = pointing(compiler, project, message, now, isCertain)
    return {
      ...advice,
      reason: `What was last \`${actual}\` there is ${advice.reason} now.${offerOf(advice)}`,
    }
  }
  return undefined
}

const offerOf = ({ offer }: Advice): string =>
  offer ? ` To cite that, write \`${offer.text}\`.` : ''

/** Its `reason` is only the name of the spot. */
function pointing(
  compiler: Compiler,
  project: Project,
  { file = '', line, column }: FindingMessage,
  { page, spot }: Worded,
  isCertain: boolean,
): Advice {
  const source = fromRoot(project, page.source)
  const name = spot.kind === 'section' ? sectionName(spot.title) : spot.id
  const { citations = [], skipped = [] } = compiler.page(file) ?? {}
  const citation = [...citations, ...skipped].find(
    (each) => each.line === line && each.column === column,
  )
  const found =
    citation &&
    repoint(compiler, file, { kind: 'citation', ...citation }, { source, anchor: spot.anchor })
  return {
    reason: `\`${name}\` at \`${source}:${spot.line}\``,
    expected: found && [found.edit.text],
    offer: found?.edit,
    fix: isCertain && found?.isSafe ? found.edit : undefined,
  }
}

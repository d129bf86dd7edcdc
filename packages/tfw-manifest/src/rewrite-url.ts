// What becomes of one URL when its page moves.
import type { Document, Project } from 'tfw-project'
import { weakMemoize } from 'tfw-project/data'
import { historyPages } from 'tfw-project/internal/history'
import { indexNames } from 'tfw-project/internal/messages'
import { outlineOf } from 'tfw-project/markdown'
import { type Finding, suggest } from 'tfw-project/messages'
import {
  decodePath,
  encodePath,
  folderOf,
  joinPath,
  relativeUrl,
  schemeOf,
} from 'tfw-project/paths'
import { pathAcross, repositoryOf, sourceUrl } from 'tfw-project/site'
import type { StagePage } from 'tfw-project/stage'
import { attachmentsOf } from './attachments.ts'
import { type Absence, type Location, locate, namesakes, type Origin } from './locate.ts'
import { manifestOf } from './manifest.ts'

/** The page, and the anchors that an earlier stage adds to pages. */
export interface LinkingPage extends StagePage {
  readonly addsAnchor: ((document: Document, anchor: string) => boolean) | undefined
}

export interface Use extends Origin {
  readonly url: string
  /** The URL before Markdown took its backslashes for escapes, where that differs. */
  readonly typed?: string | undefined
  /** A citation's anchor is known to exist. */
  readonly as: 'link' | 'image' | 'citation'
}

export interface Attachment {
  /** From the root of the page's project. */
  readonly source: string
  readonly output: string
}

export interface Rewritten {
  /** Missing where the link must become text. */
  readonly url?: string
  readonly attachment?: Attachment
  readonly notes?: readonly Omit<Finding, 'file' | 'place'>[]
}

/** An output path within the whole site, which may hold several projects. */
export function mounted(project: Project, output: string): string {
  const mount = project.group.members.find((member) => member.project === project)?.mount
  return mount ? joinPath(mount, output) : output
}

export function rewriteUrl(page: LinkingPage, output: string, use: Use): Rewritten {
  const { url } = use
  if (use.as === 'citation' && url.startsWith('#')) return { url }
  const [name = '', anchor] = use.as === 'citation' && page.project.history ? url.split('#') : []
  // The compiler writes that page, so it has no source.
  if (anchor && joinPath(folderOf(page.source), name) === historyPages.removed)
    return { url: `${relativeUrl(output, mounted(page.project, historyPages.removed))}#${anchor}` }
  if (use.typed) {
    const asRead = rewriteUrl(page, output, { url, as: use.as })
    const asTyped =
      asRead.url === undefined ? rewriteUrl(page, output, { url: use.typed, as: use.as }) : {}
    if (asTyped.url === undefined) return asRead
    const reason = `\`${use.typed}\` has backslashes, so on GitHub it is broken. Write \`/\` instead.`
    return {
      ...asTyped,
      notes: asTyped.notes ?? [
        {
          ruleId: 'mended-link',
          severity: 'info',
          reason,
          actual: use.typed,
          expected: [use.typed.replaceAll('\\', '/')],
        },
      ],
    }
  }
  // Editors and agents write `notes.md:5`, where the name is no scheme.
  const [, file = '', line] =
    /^((?:file:|[a-z]:(?=[\\/]))?[^:?#]*(?::[\\/][^:?#]*)?\.\w+):L?(\d+)(?:[-:]L?\d+)?$/i.exec(
      url,
    ) ?? []
  if (line && (schemeOf(file) ?? 'file') === 'file' && !file.startsWith('//')) {
    const rewritten = rewriteUrl(page, output, { ...use, url: file })
    const isOnHost = rewritten.url !== undefined && schemeOf(rewritten.url)
    return isOnHost ? { ...rewritten, url: `${rewritten.url}#L${line}` } : rewritten
  }
  const scheme = schemeOf(url)
  if (
    scheme === 'javascript' ||
    scheme === 'vbscript' ||
    (scheme === 'data' && use.as !== 'image')
  ) {
    return {
      notes: [
        {
          ruleId: 'unsafe-link',
          reason: `A \`${scheme}:\` link could run code, so it is written as text. Remove it.`,
          actual: `${scheme}:`,
        },
      ],
    }
  }
  if (url === '' || url.startsWith('//') || (scheme && scheme !== 'file')) return { url }

  const parts = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(url)
  const path = parts?.[1] ?? ''
  const query = parts?.[2] ?? ''
  const fragment = parts?.[3] ?? ''
  if (path === '') return toPage(page, output, use, page.project, page.source, fragment)
  let location = locate(page.project, page.source, path, use)
  if (location.kind !== 'file' && page.project.layout.links.isBeside(path)) return { url }
  if (location.kind === 'missing' && path !== url) {
    // The `#` or `?` may be part of the name.
    const whole = locate(page.project, page.source, url)
    if (whole.kind === 'file') return toLocation(page, output, use, whole, '')
    location = query ? locate(page.project, page.source, path + query) : location
  }
  const rewritten = toLocation(page, output, use, location, fragment)
  if (!('isCorrected' in location) || rewritten.url === undefined) return rewritten
  const right = decodePath(relativeUrl(page.source, location.path))
  const reason = `\`${decodePath(path)}\` does not exist; the link goes to \`${right}\`. Write that instead.`
  const note = {
    ruleId: 'mended-link',
    reason,
    actual: decodePath(path),
    expected: [right],
  } as const
  return { ...rewritten, notes: [note, ...(rewritten.notes ?? [])] }
}

function toLocation(
  page: LinkingPage,
  output: string,
  use: Use,
  location: Location,
  fragment: string,
): Rewritten {
  if (!('path' in location)) return asText(page, use, location.kind)
  const { project, path, kind } = location
  const { pages, folders, moved, routes } = manifestOf(project)
  if (pages.has(path)) return toPage(page, output, use, project, path, fragment)

  const folder = kind === 'folder' ? folders.get(path) : undefined
  const address = folder?.toLowerCase()
  // A page of the folder's name stands for it, also where pages are served as files.
  const index =
    address === undefined
      ? undefined
      : (routes.get(address && `${address}/`) ?? routes.get(`${address}.html`))
  const readme = kind === 'folder' ? project.find(joinPath(path, 'README.md')) : undefined
  const own = readme && pages.has(readme) ? readme : undefined
  // Containers share a folder of the site, and the README of one says nothing of another.
  const isForeign =
    index && [...moved.values()].includes(pages.get(index)) && folderOf(index) !== path
  const authored = isForeign ? own : (index ?? own)
  if (authored) return toPage(page, output, use, project, authored, fragment)
  if (folder !== undefined && !index && !moved.has(joinPath(folder, 'index.md'))) {
    const url = relativeUrl(output, mounted(project, joinPath(folder, 'index.md')))
    const actual = `#${decodePath(fragment)}`
    const reason = `\`${path}/\` has a generated index page, with no anchor \`${actual}\`. Link to the file that has it.`
    const subject = [`${path}/`, actual]
    return fragment
      ? { url, notes: [{ ruleId: 'broken-anchor', reason, actual, subject }] }
      : { url }
  }

  const hash = fragment && `#${fragment}`
  const copy = attachmentsOf(project).get(path)
  if (copy) {
    const attachment = {
      source: pathAcross(page.project, project, path),
      output: mounted(project, copy),
    }
    return { url: relativeUrl(output, attachment.output) + hash, attachment }
  }
  const isPrivate = kind === 'file' && !project.isPublic(path, 'linked')
  const repository = isPrivate || use.as !== 'link' ? undefined : repositoryOf(project)
  return repository ? { url: sourceUrl(repository, path) + hash } : asText(page, use, 'private')
}

const nearestAnchor = weakMemoize((document: Document) =>
  indexNames([...outlineOf(document).anchors].map((anchor) => `#${anchor}`)),
)

function toPage(
  page: LinkingPage,
  output: string,
  use: Use,
  project: Project,
  source: string,
  fragment: string,
): Rewritten {
  const isSelf = project === page.project && source === page.source
  const url = relativeUrl(
    output,
    isSelf ? output : mounted(project, manifestOf(project).pages.get(source) ?? ''),
  )
  if (use.as === 'image') return asText(page, use, 'page')
  if (fragment === '') return { url: use.url === '#' ? '#' : url }
  const start = isSelf ? '' : url
  if (use.as === 'citation') return { url: `${start}#${fragment}` }

  // `#spot:~:text=word` asks the browser to find the word, and needs no anchor.
  const directive = fragment.indexOf(':~:')
  if (directive >= 0) {
    const spot = toPage(page, output, use, project, source, fragment.slice(0, directive))
    const hash = spot.url?.includes('#') ? '' : '#'
    return { ...spot, url: `${spot.url}${hash}${fragment.slice(directive)}` }
  }
  const document = isSelf ? page.document : project.document(source)
  const anchors = document ? outlineOf(document).anchors : new Set<string>()
  const written = decodePath(fragment)
  // GitHub, where the link was tried, overlooks case.
  const anchor = [written, written.toLowerCase()].find(
    (each) => anchors.has(each) || (document && page.addsAnchor?.(document, each)),
  )
  if (anchor) return { url: `${start}#${anchor === written ? fragment : encodePath(anchor)}` }
  if (written === 'top') return { url }
  const actual = `#${written}`
  const near = document && nearestAnchor(document)(actual)
  const { hint, expected } = suggest(near, 'Fix or remove the anchor.')
  const reason = `${isSelf ? 'This page' : `\`${source}\``} has no anchor \`${actual}\`. ${hint}`
  const subject = isSelf ? [actual] : [source, actual]
  const severity = document && outlineOf(document).isPartial ? 'info' : undefined
  return { url, notes: [{ ruleId: 'broken-anchor', severity, reason, actual, expected, subject }] }
}

function asText(page: LinkingPage, use: Use, kind: Absence | 'page'): Rewritten {
  if (use.as === 'citation') return {}
  const actual = decodePath(use.url).slice(0, 300)
  const broken = (fault: string, more?: Partial<Finding>): Rewritten => {
    const reason = `The ${use.as}'s target \`${actual}\` ${fault}`
    return { notes: [{ ruleId: 'broken-link', reason, actual, ...more }] }
  }
  if (kind === 'page') return broken('is a page. To link to it, take away the `!`.')
  if (kind === 'theme')
    return broken("comes with MkDocs's theme, so it is written as text.", { severity: 'info' })
  if (kind === 'private')
    return broken('is not published, so it is written as text.', {
      severity: use.as === 'image' ? 'warning' : 'info',
    })
  if (kind === 'outside' || /^(?:file:|[a-z]:[\\/])/i.test(use.url))
    return broken('is outside the project. Move the file in and link to it by a relative path.')
  const [only, second] = namesakes(page.project, use.url.replace(/[?#].*/s, ''))
  const near = only && !second ? decodePath(relativeUrl(page.source, only)) : undefined
  const { hint, expected } = suggest(near, 'Fix the path, or add the file.')
  return broken(`does not exist. ${hint}`, { expected })
}

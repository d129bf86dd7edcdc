// The one place that says whether a file is public. Where it can't tell, the answer is no.
import type { Listing } from '../../files/listing.ts'
import { below, folderOf, foldersAbove, isMarkdown, nameOf } from '../../files/paths.ts'
import type { Content } from '../../files/store.ts'
import type { Document } from '../../markdown/document.ts'
import { withDefaults } from '../metadata.ts'
import type { Project } from '../project.ts'
import { exportedFrom, isMadeFromMarkdown, isMarkdownBackup, originalsOf } from './copies.ts'
import { draftOf, saysDraft } from './draft.ts'
import { looseFrontMatter } from './marks.ts'
import { rulesOf, type Sources } from './rules.ts'
import type { Secrecy, Subject, Use } from './secrecy.ts'

export interface GateSources extends Sources {
  content(path: string): Content
  /** Whether it is in the listing, and whether it is hidden from it. */
  isListed(path: string): boolean
  isHidden(path: string): boolean
  readonly links: () => Listing['links']
  /** Caches a function of a path. */
  perPath<T>(compute: (path: string) => T): (path: string) => T
}

const none: readonly Secrecy[] = []
const unlisted: readonly Secrecy[] = [{ kind: 'unlisted' }]
/** It goes out only where a page uses it. */
const likelyCopy: Secrecy = { kind: 'copy', allows: ['linked', 'included'] }
/** Other tools' Markdown, which we would copy as it is. */
const otherMarkdown = /\.(?:mdx|mdown|mdwn|mkdn?|[qr]md)$/i

export function allows(secrecies: readonly Secrecy[], use: Use): boolean {
  return secrecies.every((each) => each.allows?.includes(use))
}

/** For a path, every reason that it is not public. */
export function createGate(project: Project, sources: GateSources): Project['secreciesOf'] {
  const rules = project.memo(() => rulesOf(project, sources))
  const languages = project.memo(
    () => {
      const { site, translations = [] } = project.settings
      return [site?.language ?? 'en', ...translations].map((code) => code.toLowerCase())
    },
    { byValue: true },
  )
  const includesDotfiles = project.memo(() => project.layout.syntax.snippets.mayBeDotfiles)

  function metaFilesOver(path: string): Document[] {
    const { metaFiles } = rules()
    return metaFiles.size > 0 ? foldersAbove(path).flatMap((each) => metaFiles.get(each) ?? []) : []
  }

  function byMarks(path: string): Secrecy | undefined {
    const metaFiles = metaFilesOver(path)
    const unread = metaFiles.find(({ text, findings }) => !text && findings.length > 0)
    if (unread) {
      const says = 'left out, as {config} cannot be read, and may mark drafts. Fix that.'
      return { kind: 'withheld', notice: { ruleId: 'withheld-source', file: unread.path, says } }
    }
    if (!isMarkdown(path) && !otherMarkdown.test(path)) {
      // A page that overrides its folder's mark still needs its images.
      const isAmongDrafts = metaFiles.length > 0 && saysDraft(withDefaults({}, metaFiles))
      return isAmongDrafts ? { kind: 'draft', allows: ['linked', 'included'] } : undefined
    }
    // Most pages open with a heading, and need not be decoded to tell that they have no mark.
    const content = sources.content(path)
    if (content.kind === 'bytes' && content.bytes[0] === 0x23 && metaFiles.length === 0)
      return undefined
    const document = project.ruleFile(path)
    return document && draftOf(document, metaFiles)
  }

  function byConfigs(path: string): Secrecy[] {
    const { exclusions, wholePath, named } = rules()
    const document = () => (isMarkdown(path) ? project.ruleFile(path) : undefined)
    return exclusions.flatMap(({ config, folder, secrecy, hides }) => {
      const inner = below(folder, wholePath(path))
      if (inner === undefined || (secrecy.kind === 'excluded' && named.has(path))) return []
      const subject: Subject = {
        path: inner,
        fromConfig: below(folderOf(config), wholePath(path)) ?? inner,
        isMarkdown: isMarkdown(path),
        text: () => document()?.text ?? '',
        marks() {
          const own = document()
          return withDefaults(own ? looseFrontMatter(own) : {}, metaFilesOver(path))
        },
      }
      return hides(subject) ? secrecy : []
    })
  }

  /** A copy is as private as its original. */
  function byOriginals(path: string): Secrecy[] {
    const target = sources.links().get(path)
    // As an attachment, Markdown would go out with its comments.
    const isRaw = (original: string): boolean => isMarkdown(original) && !isMarkdown(path)
    if (isMarkdownBackup(path) || (target !== undefined && isRaw(target))) return [{ kind: 'copy' }]
    const ofKnown = (original: string | undefined): readonly Secrecy[] =>
      original !== undefined && (sources.isListed(original) || sources.isHidden(original))
        ? own(original)
        : none
    const told = (original: string, secrecies: readonly Secrecy[]): Secrecy[] => {
      const says = `left out, as it is a link to \`${original}\` or a copy of it, which is not public.`
      return secrecies.map((each) => ({
        ...each,
        notice: { ruleId: 'excluded-source', file: path, says },
      }))
    }
    const isLikelyCopy = isMadeFromMarkdown(path) || !allows(ofKnown(exportedFrom(path)), 'unasked')
    return [
      ...originalsOf(path, languages()).flatMap((original) => told(original, ofKnown(original))),
      // A link's target may be a backup in turn, but is never another link.
      ...(target === undefined ? [] : told(target, secreciesOf(target))),
      ...(isLikelyCopy ? [likelyCopy] : []),
    ]
  }

  function own(path: string): readonly Secrecy[] {
    if (!sources.isListed(path)) return unlisted
    const isDotfile = nameOf(path).startsWith('.')
    // MkDocs sites keep their snippets so. Only Markdown may be one: `.env` is none.
    if (isDotfile && !(includesDotfiles() && isMarkdown(path))) return unlisted
    const dotfile: Secrecy | undefined = isDotfile
      ? { kind: 'unlisted', allows: ['included'] }
      : undefined
    return [dotfile, byMarks(path), ...byConfigs(path)].filter((each) => each !== undefined)
  }

  const secreciesOf = sources.perPath((path): readonly Secrecy[] => {
    const found = own(path)
    const all = found === unlisted ? found : [...found, ...byOriginals(path)]
    // The same list, so that an edit which changes nothing here disturbs no reader.
    return all.length > 0 ? all : none
  })
  return secreciesOf
}

import { canCompile, checkProject, runStages, unsavedDocument } from 'remark-preset-tfw/internal'
import type { FileMap, Project, ProjectOptions } from 'tfw-project'
import { compareText, groupBy, sortBy } from 'tfw-project/data'
import { loadParser, type ParserName } from 'tfw-project/internal/markdown'
import type { OptionStyle } from 'tfw-project/internal/messages'
import { type Finding, toMessage } from 'tfw-project/messages'
import { isMarkdown, joinPath, routeOf } from 'tfw-project/paths'
import { type Member, ownerOf } from 'tfw-project/site'

import type { VFileMessage } from 'vfile-message'
import type { Cache } from './cache/disk.ts'
import { type Compilation, createCompilation } from './compilation.ts'
import { compilePage } from './compile-page.ts'
import type { Needs } from './kept-page.ts'
import { type CompiledMember, type KeptMember, keepCompiled, type Part } from './member.ts'
import { checkMemory, refuseForMemory } from './memory.ts'
import { openAnyProject } from './open.ts'
import type { Page } from './page.ts'

export interface CompileOptions {
  /** Publish any folder of Markdown as it is. Default: `false`. */
  readonly plain?: boolean | undefined
  /**
   * Build the site that `mkdocs.yml` describes, or the config at this path from the folder.
   * Default: where the folder has one and is no TFW project.
   */
  readonly mkdocs?: boolean | string | undefined
  /** Also publish the Markdown that no manifest row covers. Default: `false`. */
  readonly all?: boolean | undefined
  /** Read each citation as of the commit that wrote it. This publishes deleted text. Default: `false`. */
  readonly history?: boolean | undefined
  /** A missing required source is a warning. Default: `false`. */
  readonly allowMissing?: boolean | undefined
  /** Default: `satteri`, or `remark` where its binary won't load. */
  readonly parser?: ParserName | undefined
  /** Run the plugins and generators that tfwc.yaml names. Default: `true`. */
  readonly plugins?: boolean | undefined
  /** Drop the positions of plain inline nodes from each tree, to save memory. Default: `false`. */
  readonly lean?: boolean | undefined
  readonly onProgress?: ((done: number, total: number) => void) | undefined
  /** @internal No change will be looked for, so nothing is kept for compiling again. */
  readonly once?: boolean | undefined
  /** @internal Default: `trees`. */
  readonly needs?: Needs | undefined
  /** @internal Results of earlier runs. */
  readonly cache?: Cache | undefined
  /** @internal Called where satteri won't load. */
  readonly onFallback?: (() => void) | undefined
  /** @internal How messages spell the options that they offer. Default: as flags. */
  readonly optionStyle?: OptionStyle | undefined
  /** @internal */
  readonly storage?: ProjectOptions['storage']
  /** @internal */
  readonly withoutHistory?: boolean | undefined
}

export interface Compiler {
  readonly project: Project
  /** Compile the project as it is now. Only what a change touched is redone. */
  compile(): Promise<Compilation>
  /**
   * The same for a few pages, with only what they cite parsed. The result has no other page, and
   * the messages of these and of the project. It doesn't look at the disk again.
   */
  compilePart(part: Part): Promise<Compilation>
  /** The messages for a text that is not saved yet, as if it were the page at `source`. */
  check(source: string, text: string): VFileMessage[]
  /**
   * One page, published or not, with only what it cites read. It doesn't look at the disk again,
   * and runs none of the project's plugins.
   */
  page(source: string): Page | undefined
  /** Take unsaved text in place of a file's, or with none go back to the file. Returns the text that it replaces. */
  edit(source: string, text: string | undefined): string | undefined
  /** Look for changes on the disk, as `compile` does. Returns whether there were any. */
  refresh(): boolean
  /** @internal Another compiler of the same folder, with some options changed and no unsaved text. */
  reopen(changes: CompileOptions): Promise<Compiler>
}

/** `from` is a folder of the project, or its files by path. */
export async function createCompiler(
  from: string | URL | FileMap,
  options: CompileOptions = {},
): Promise<Compiler> {
  let engine = options.parser ?? 'satteri'
  const parser = await loadParser(engine, () => {
    engine = 'remark'
    options.onFallback?.()
  })
  const { plain, all, history, once, storage, withoutHistory } = options
  // Who allows missing sources means a TFW project.
  const mkdocs = options.mkdocs ?? (options.allowMissing ? false : undefined)
  const variant = [engine, mkdocs, ...[plain, all, history && !withoutHistory].map(Boolean)]
  const own = {
    cacheFor: options.cache?.forSite({
      variant,
      isFixed: once ?? false,
      isGuest: storage !== undefined,
    }),
    plain,
    all,
    history,
    once,
    storage,
    withoutHistory,
    parser,
    refuse: refuseForMemory,
  }
  const project = await openAnyProject(from, own, mkdocs)
  const kept = new Map<string, KeptMember>()
  const unsaved = new Map<string, string>()
  const unpublished = new Map<string, Page | undefined>()
  let isStale = false
  let done = 0
  let last: Promise<Compilation> | undefined

  function keptFor(member: Member): KeptMember {
    const key = `${member.folder}\0${member.mount}`
    const onPage = (total: number): void => options.onProgress?.(++done, total)
    const own =
      kept.get(key) ??
      keepCompiled(member, {
        parser,
        runsPlugins: options.plugins ?? true,
        isLean: options.lean ?? false,
        isOnce: once ?? false,
        needs: options.needs ?? 'trees',
        onPage,
      })
    kept.set(key, own)
    return own
  }

  function noteChange(hasChanged: boolean): boolean {
    if (hasChanged) unpublished.clear()
    isStale ||= hasChanged
    return hasChanged
  }
  const refresh = (): boolean => noteChange(project.refresh())

  function page(source: string): Page | undefined {
    const { project: owner, path } = ownerOf(project, source)
    const member = project.group.members.find((each) => each.project === owner)
    if (!member || !isMarkdown(path) || !canCompile(project)) return undefined
    const known = keptFor(member).page(path) ?? unpublished.get(source)
    if (known) return known
    const text = unsaved.get(source)
    const document = text === undefined ? owner.document(path) : unsavedDocument(owner, path, text)
    unpublished.set(source, document && compilePage(member, document, joinPath(member.mount, path)))
    return unpublished.get(source)
  }

  function compileAll(): Promise<Compilation> {
    isStale = false
    return compilePart()
  }

  async function compilePart(part?: Part): Promise<Compilation> {
    const { group } = project
    const owned = groupBy(
      (part?.sources ?? []).map((source) => ownerOf(project, source)),
      (owner) => owner.project,
    )
    const partOf = (member: Member): Part | undefined =>
      part && { ...part, sources: [...new Set(owned.get(member.project)?.map(({ path }) => path))] }
    const checked = group.members.map((member) => ({
      member,
      ...checkProject(member.project, options.allowMissing ?? false, (sources) =>
        checkMemory(member.project, partOf(member)?.sources ?? sources),
      ),
    }))
    const members: CompiledMember[] = []
    if (group.findings.length === 0 && checked.every((each) => each.canCompile)) {
      for (const member of group.members) {
        done = 0
        members.push(await keptFor(member).compile(partOf(member)))
      }
    }
    const pages = sortBy(
      members.flatMap((member) => member.pages),
      ({ output }) => output,
    )
    const messages = [
      ...toMessages({ project, folder: '' }, [
        ...group.findings,
        ...(members.length > 1 ? sharedRoutes(members) : []),
      ]),
      ...checked.flatMap(({ member, findings }) =>
        toMessages(member, findings, options.optionStyle),
      ),
      ...members.flatMap((member) => toMessages(member, member.findings)),
      ...pages.flatMap((page) => page.messages),
    ].sort(
      (left, right) =>
        compareText(left.file ?? '', right.file ?? '') ||
        (left.line ?? 0) - (right.line ?? 0) ||
        (left.column ?? 0) - (right.column ?? 0),
    )
    return createCompilation(project, members, pages, messages)
  }

  return {
    project,
    compile() {
      if (!last && !once) refresh()
      // In turn, since plugins make a compilation asynchronous.
      last = last
        ? last.then((known) => (refresh() || isStale ? compileAll() : known), compileAll)
        : compileAll()
      return last
    },
    compilePart,
    check(source, text) {
      const owner = ownerOf(project, source)
      const { file } = runStages(owner.project, unsavedDocument(owner.project, owner.path, text))
      for (const message of file.messages) message.file = source
      return file.messages
    },
    page,
    edit(source, text) {
      const previous = unsaved.get(source)
      if (text === undefined) unsaved.delete(source)
      else unsaved.set(source, text)
      const owner = ownerOf(project, source)
      noteChange(owner.project.override(owner.path, text))
      return previous
    },
    refresh,
    reopen: (changes) => createCompiler(from, { ...options, ...changes }),
  }
}

/** Compile once. */
export async function compile(
  from: string | URL | FileMap,
  options: CompileOptions = {},
): Promise<Compilation> {
  return (await createCompiler(from, options)).compile()
}

function toMessages(
  { project, folder }: Omit<Member, 'mount'>,
  findings: readonly Finding[],
  style?: OptionStyle,
): VFileMessage[] {
  return findings.flatMap(
    (finding) =>
      toMessage(
        { ...finding, file: joinPath(folder, finding.file) || '.' },
        project.settings.rules,
        style,
      ) ?? [],
  )
}

function sharedRoutes(members: readonly CompiledMember[]): Finding[] {
  const pages = members.flatMap(({ pages: own, folder }) =>
    own.map(({ output }) => ({ folder, route: routeOf(output) })),
  )
  const clash = [...groupBy(pages, ({ route }) => route.toLowerCase()).values()].find(
    (group) => group.length > 1,
  )?.[1]
  const reason = `The project \`${clash?.folder}\` would write \`${clash?.route}\` over another project's page. Give it another \`output\` under \`projects\`.`
  return clash
    ? [{ ruleId: 'invalid-config', file: members[0]?.project.settingsFile?.path ?? '.', reason }]
    : []
}

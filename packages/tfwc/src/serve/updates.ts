// From changes on the disk to what readers are shown, and when they are told to reload.
import type { Compiler } from 'tfw-compiler'
import type { Site } from 'tfw-site'
import { earlyPages } from './early-pages.ts'
import { type LiveSite, rebuild } from './live-site.ts'

export interface Updates {
  readonly live: LiveSite
  /** What to answer with: the last good site, and over it the pages that were just edited. */
  readonly site: Pick<Site, 'base' | 'read'> | undefined
  /** A page that was sent under another one reloads. */
  readonly stamp: string
  /** A reader has a page, so there is time for the rest of an update. */
  onLoaded(): void
  close(): void
}

interface Listener {
  hasReaders(): boolean
  /** The stamp or the messages may have changed. */
  tell(): void
  onUpdate(live: LiveSite, isNew: boolean): void
}

/** In milliseconds: for the events of one save to end, and for a reader to reload. */
const wait = { save: 4, reload: 1000 }

const newStamp = (): string => `${Date.now()}-${performance.now()}`

export async function startUpdates(
  compiler: Compiler,
  base: string | undefined,
  { hasReaders, tell, onUpdate }: Listener,
  /** Is handed `notice` before the first build, so that an edit during that one is not lost. */
  watch: (notice: (isAttachment: boolean, source: string) => void) => Promise<void>,
): Promise<Updates> {
  const edited = new Set<string>()
  let early: { pages: Map<string, string>; sent: Map<string, unknown> } | undefined
  let stamp = newStamp()
  let mustReload = false
  let timer: NodeJS.Timeout | undefined
  let goOn = (): void => undefined
  // Builds run in turn. Until the first has started, a change needs none of its own.
  let queue: Promise<unknown> | undefined

  function notice(isAttachment: boolean, source: string): void {
    mustReload ||= isAttachment
    edited.add(source)
    // A save is several events: truncate, write, close.
    clearTimeout(timer)
    timer = setTimeout(() => {
      queue = queue?.then(update)
    }, wait.save)
  }

  async function showEarly(sources: readonly string[]): Promise<void> {
    const pages = await earlyPages(compiler, live, sources).catch(() => undefined)
    if (!pages?.size) return
    early = { pages, sent: new Map() }
    stamp = newStamp()
    tell()
    await new Promise<void>((resolve) => {
      goOn = resolve
      setTimeout(resolve, wait.reload).unref()
    })
  }

  /** Whether each page that was sent early is what it would be now. */
  async function holds(sent: ReadonlyMap<string, unknown>): Promise<boolean> {
    for (const [path, content] of sent)
      if (
        path.endsWith('.html') &&
        content !== (await live.good?.site.read(path).catch(() => undefined))
      )
        return false
    return true
  }

  async function update(): Promise<void> {
    const sources = [...edited]
    edited.clear()
    if (hasReaders() && !mustReload && sources.length > 0) await showEarly(sources)
    const last = live
    live = await rebuild(compiler, base, last)
    const sent = early?.sent
    early = undefined
    if (mustReload || (sent ? !(await holds(sent)) : live.good !== last.good)) stamp = newStamp()
    if (live !== last || mustReload || sent) tell()
    mustReload = false
    onUpdate(live, live !== last)
  }

  await watch(notice)
  const first = rebuild(compiler, base)
  queue = first
  let live = await first
  onUpdate(live, true)

  return {
    get live() {
      return live
    },
    get site() {
      const [site, shown] = [live.good?.site, early]
      if (!site || !shown) return site
      async function read(path: string): ReturnType<Site['read']> {
        const content = shown?.pages.get(path) ?? (await site?.read(path))
        shown?.sent.set(path, content)
        return content
      }
      return { base: site.base, read }
    },
    get stamp() {
      return stamp
    },
    onLoaded: () => goOn(),
    close: () => clearTimeout(timer),
  }
}

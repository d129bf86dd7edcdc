import { isOmission } from 'tfw-project/messages'
import { toPretty } from '../report/pretty.ts'
import { serve } from '../serve/server.ts'
import { counted, progress, say, write } from '../terminal.ts'
import { type Flags, sourceOf } from './shared.ts'

export async function serveCommand(
  given: string,
  flags: Flags & { readonly port?: number; readonly host: string; readonly base?: string },
): Promise<number> {
  const [folder, options] = sourceOf(given, flags)
  let known: Set<string> | undefined
  let isLost = false
  let omissions: string[] = []
  const server = await serve(folder, {
    ...flags,
    ...options,
    cache: options.cache,
    onProgress: progress('Compiling page'),
    onBuild({ messages: all, root, milliseconds, isStale }) {
      const messages = all.filter(({ fatal }) => flags.verbose || fatal !== undefined)
      const keyOf = ({ file, reason }: (typeof messages)[number]): string => `${file} ${reason}`
      // After an edit, only what is new is worth the room.
      const fresh = messages.filter((message) => !known?.has(keyOf(message)))
      if (fresh.length > 0) write(toPretty(fresh, root))
      if (known)
        say(
          isStale
            ? 'The last good site stays up.'
            : `Rebuilt in ${Math.round(milliseconds)} ms, with ${counted(messages.length, 'finding')}.`,
        )
      omissions = all.filter(isOmission).map(({ reason }) => reason)
      isLost = !known && messages.some(({ ruleId }) => ruleId === 'no-project')
      known = new Set(messages.map(keyOf))
    },
  })
  if (isLost) await server.close()
  else say([`Serving at ${server.url} (Ctrl+C stops it)`, ...omissions].join('\n  '))
  return Number(isLost)
}

import { once } from 'node:events'
import {
  createServer,
  type Server as HttpServer,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http'
import type { AddressInfo } from 'node:net'
import { type CompileOptions, createCompiler } from 'tfw-compiler'
import { type Watcher, watchProject } from 'tfw-compiler/watch'
import { describeError } from 'tfw-project/messages'
import { Failure } from '../failure.ts'
import { liveScript } from './live-script.ts'
import type { Build } from './live-site.ts'
import { livePaths, messagesFor, respond, send } from './respond.ts'
import { startUpdates } from './updates.ts'

export type Route = (request: IncomingMessage, response: ServerResponse) => unknown

export interface ServeOptions extends CompileOptions {
  /** Default: the first free one from 4000. With 0, any free one. */
  readonly port?: number | undefined
  /** Default: `127.0.0.1`. */
  readonly host?: string | undefined
  /** The path that the site is served under. Default: that of `site.url`, else `/`. */
  readonly base?: string | undefined
  /** Handlers by path, such as `/api/ping`. They come before the site. */
  readonly routes?: Readonly<Record<string, Route>> | undefined
  /** Called after the first build, and after each one that a change caused. */
  readonly onBuild?: ((build: Build) => void) | undefined
}

export interface Server {
  readonly url: string
  close(): Promise<void>
}

const loopback = /^(?:(?:[\w-]+\.)*localhost|127(?:\.\d+){3}|\[?::1\]?)$/i

/** Serve a project's site, and reload its readers when the project changes. */
export async function serve(folder: string, options: ServeOptions = {}): Promise<Server> {
  const { host = '127.0.0.1', routes = {}, base, onBuild } = options
  const compiler = await createCompiler(folder, { lean: true, ...options })
  const listeners = new Map<ServerResponse, string>()
  let watcher: Watcher | undefined
  const updates = await startUpdates(
    compiler,
    base,
    {
      hasReaders: () => listeners.size > 0,
      tell() {
        for (const [response, page] of listeners) tell(response, page)
      },
      onUpdate({ build }, isNew) {
        watcher?.update()
        if (isNew) onBuild?.(build)
      },
    },
    async (notice) => {
      watcher = await watchProject(compiler.project, notice, (error) =>
        process.emitWarning(`Some edits may go unseen: ${describeError(error)}`),
      )
    },
  )

  function tell(response: ServerResponse, page: string): void {
    const { stamp, live } = updates
    response.write(`data: ${JSON.stringify({ stamp, messages: messagesFor(live, page) })}\n\n`)
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    // Else any web page could read the site, through a name that it points at this machine.
    if (loopback.test(host) && !loopback.test(request.headers.host?.replace(/:\d+$/, '') ?? ''))
      return send(response, 403, 'txt', 'This server answers only to localhost.')
    const url = new URL(`http://localhost/${request.url?.replace(/^[/\\]+/, '')}`)
    if (Object.hasOwn(routes, url.pathname)) return routes[url.pathname]?.(request, response)
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response, 405, 'txt', 'The site is read-only.')
    if (url.pathname === livePaths.script) return send(response, 200, 'js', liveScript)
    if (url.pathname !== livePaths.events)
      return respond(url, response, updates.site, updates.stamp)
    const page = url.searchParams.get('page') ?? '/'
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
    response.on('close', () => listeners.delete(response))
    listeners.set(response, page)
    tell(response, page)
    return updates.onLoaded()
  }

  const server = createServer((request, response) => {
    handle(request, response).catch((error) =>
      response.headersSent ? response.end() : send(response, 500, 'txt', describeError(error)),
    )
  })
  const close = async (): Promise<void> => {
    await watcher?.close()
    updates.close()
    server.close()
    server.closeAllConnections()
  }
  await listen(server, host, options.port).catch(async (error) => {
    await close()
    throw error
  })
  const name = host.includes(':') ? `[${host}]` : host
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}${updates.site?.base ?? '/'}`,
    close,
  }
}

const portRefusals: Record<string, string> = {
  EADDRINUSE: 'the port is in use',
  EACCES: 'the system reserves that port',
}

async function listen(server: HttpServer, host: string, wanted: number | undefined): Promise<void> {
  // Windows reserves ports by the hundred, so the last resort is whichever the system gives.
  const usual = Array.from({ length: 101 }, (_, at) => 4000 + at)
  for (const port of wanted === undefined ? [...usual, 0] : [wanted]) {
    try {
      await once(server.listen(port, host), 'listening')
      return
    } catch (error) {
      const refusal = portRefusals[(error as NodeJS.ErrnoException).code ?? '']
      if (refusal && wanted === undefined && port !== 0) continue
      throw new Failure(
        `Cannot listen on ${host}:${port}: ${refusal ?? describeError(error)}. Choose another with --port or --host.`,
      )
    }
  }
}

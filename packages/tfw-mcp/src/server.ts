import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import {
  ErrorCode,
  ListResourcesRequestSchema,
  ListResourceTemplatesRequestSchema,
  McpError,
  ReadResourceRequestSchema,
} from '@modelcontextprotocol/sdk/types.js'
import { type Compilation, type Compiler, publicText } from 'tfw-compiler'
import { decodePath, encodePath } from 'tfw-project/stage'
import { clip, findPage, messageOf, pageOfList, pageOfText, Unanswerable } from './answer.ts'
import { tools } from './tools.ts'

const scheme = 'tfw:///'
const pollMilliseconds = 2000
const instructions =
  'The documentation of a Trace-First Workflow project. Use resolve_citation to read the one row that an id such as D24 means, cite to write a citation, and check before you save a page.'

/** A read-only MCP server over a project. Each request sees the files as they are then. */
export function createMcpServer(
  compiler: Compiler,
  options: { readonly version?: string } = {},
): McpServer {
  const mcp = new McpServer(
    { name: 'tfwc', version: options.version ?? '0' },
    { instructions, capabilities: { resources: { listChanged: true } } },
  )

  async function current(): Promise<Compilation> {
    const compilation = await compiler.compile()
    const fault = compilation.pages.length === 0 && compilation.messages.find(({ fatal }) => fatal)
    if (fault)
      throw new Unanswerable(
        `The project cannot be read. ${fault.file}:${fault.line ?? 1}: ${fault.reason}`,
      )
    return compilation
  }

  for (const [name, { title, description, input, output, run }] of Object.entries(tools)) {
    const annotations = { readOnlyHint: true, openWorldHint: false }
    const about = { title, description, inputSchema: input, outputSchema: output, annotations }
    mcp.registerTool(name, about, async (given) => {
      try {
        const text = JSON.stringify(await run(given, await current(), compiler))
        return { content: [{ type: 'text', text }], structuredContent: JSON.parse(text) }
      } catch (error) {
        return { isError: true, content: [{ type: 'text', text: messageOf(error) }] }
      }
    })
  }
  // The SDK says that tools may change, and ours never do.
  mcp.server.registerCapabilities({ tools: { listChanged: false } })

  const namesOf = ({ pages }: Compilation): string =>
    pages.map(({ source, title }) => source && `${source}\0${title}`).join('\0')
  let timer: NodeJS.Timeout | undefined

  /** Tell a client once that the list it holds is out of date. */
  function watchList(listed: string): void {
    clearTimeout(timer)
    const look = async (): Promise<void> => {
      if (!mcp.isConnected()) return
      if (namesOf(await compiler.compile()) === listed) watchList(listed)
      else await mcp.server.sendResourceListChanged()
    }
    timer = setTimeout(() => look().catch(() => undefined), pollMilliseconds).unref()
  }

  // The SDK's own resource list has no pages.
  mcp.server.setRequestHandler(ListResourcesRequestSchema, async ({ params }) => {
    const compilation = await current()
    const pages = compilation.pages.filter(({ source }) => source !== null)
    const { cursor } = params ?? {}
    if (cursor !== undefined && !(/^\d+$/.test(cursor) && Number(cursor) <= pages.length))
      throw new McpError(
        ErrorCode.InvalidParams,
        'That cursor is not from this list. Start again with none.',
      )
    watchList(namesOf(compilation))
    const { items, nextOffset } = pageOfList(pages, Number(cursor ?? 0), 200)
    const resources = items.map(({ source, output, title }) => ({
      uri: scheme + encodePath(source?.startsWith('../') ? output : (source ?? '')),
      name: source ?? '',
      title: clip(title),
      mimeType: 'text/markdown',
    }))
    return { resources, nextCursor: nextOffset?.toString() }
  })
  mcp.server.setRequestHandler(ListResourceTemplatesRequestSchema, () => ({
    resourceTemplates: [
      { name: 'page', uriTemplate: `${scheme}{+path}{?offset}`, mimeType: 'text/markdown' },
    ],
  }))
  mcp.server.setRequestHandler(ReadResourceRequestSchema, async ({ params: { uri } }) => {
    const [, address = '', offset] = /^(.*?)(?:\?offset=(\d+))?$/s.exec(uri) ?? []
    try {
      const page = findPage(
        await current(),
        address.startsWith(scheme) ? decodePath(address.slice(scheme.length)) : uri,
      )
      const { text, nextOffset } = pageOfText(
        publicText(page, { keepsLines: true }),
        Number(offset ?? 0),
        100_000,
      )
      const rest =
        nextOffset === undefined ? '' : `\n\n[The rest is at ${address}?offset=${nextOffset}]`
      return { contents: [{ uri, mimeType: 'text/markdown', text: text + rest }] }
    } catch (error) {
      throw new McpError(ErrorCode.InvalidParams, messageOf(error))
    }
  })
  return mcp
}

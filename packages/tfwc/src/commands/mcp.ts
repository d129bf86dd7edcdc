import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { createMcpServer } from 'tfw-mcp'
import { ownPackage } from '../own-package.ts'
import { type Flags, open, report } from './shared.ts'

export async function mcp(folder: string, flags: Flags): Promise<number> {
  // A reader has no need to run the project's code, and a plugin that prints would break the protocol.
  const compiler = await open(folder, flags, { plugins: false })
  const compilation = await compiler.compile()
  report(
    compilation,
    compilation.messages.filter(({ fatal }) => fatal),
  )
  // A broken config may be fixed while we run; a wrong folder won't be.
  if (compilation.messages.some(({ ruleId }) => ruleId === 'no-project')) return 1
  await createMcpServer(compiler, { version: ownPackage().manifest.version }).connect(
    new StdioServerTransport(),
  )
  return 0
}

// Astro copies only `public/`, which is the user's, so we deliver images and attachments ourselves.
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { lookup } from 'mrmime'
import type { Compilation, OutputFiles } from 'tfw-compiler'
import { attachmentFiles } from 'tfw-host'
import { decodePath, joinPath } from 'tfw-project/stage'
import type { Middleware } from './starlight.ts'

export async function writeFiles(files: OutputFiles, folder: string): Promise<void> {
  for (const [output, read] of files) {
    const target = join(folder, output)
    await mkdir(dirname(target), { recursive: true })
    await writeFile(target, await read())
  }
}

export function serveAttachments(
  current: () => Compilation,
  base: string,
  route: string,
): Middleware {
  return async (request, response, next) => {
    const path = decodePath(request.url?.replace(/\?.*/s, '') ?? '').slice(1)
    // Astro may have taken the base off already.
    const folder = [joinPath(base, route), route].find(
      (each) => !each || path.startsWith(`${each}/`),
    )
    if (folder === undefined) return next()
    const output = path.slice(folder ? folder.length + 1 : 0)
    const read = attachmentFiles(current()).get(output)
    // A file that went since the last compilation is not found, like any other.
    const content = await Promise.resolve()
      .then(read)
      .catch(() => undefined)
    if (content === undefined) return next()
    response.setHeader('content-type', lookup(output) ?? 'application/octet-stream')
    response.setHeader('cache-control', 'no-cache')
    response.end(content)
  }
}

// External images: listing them, and downloading them where the settings ask for it.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Compilation, Page } from 'tfw-compiler'
import { cacheFolder } from 'tfw-compiler/internal/cache-folder'
import { weakMemoize } from 'tfw-project/data'
import { lineOf, startTagsIn, walk } from 'tfw-project/markdown'
import { describeError, type Finding } from 'tfw-project/messages'
import { digest } from './assets.ts'

export interface ExternalImage {
  readonly url: string
  readonly source: string
  readonly line: number
}

export interface Download {
  readonly path: string
  readonly bytes: Uint8Array
}

const most = { bytes: 10_000_000, seconds: 10, atOnce: 6 }
const extensions: Record<string, string> = {
  png: 'png',
  jpeg: 'jpg',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  'svg+xml': 'svg',
  'x-icon': 'ico',
}

const imagesIn = weakMemoize((page: Page): ExternalImage[] => {
  const found: { url: string; line: number }[] = []
  const definitions = new Map<string, string>()
  const references: { identifier: string; line: number }[] = []
  walk(page.tree, (node) => {
    const line = lineOf(node)
    if (node.type === 'image') found.push({ url: node.url, line })
    else if (node.type === 'definition') definitions.set(node.identifier, node.url)
    else if (node.type === 'imageReference') references.push({ identifier: node.identifier, line })
    else if (node.type === 'html') {
      const sources = startTagsIn(node.value)
        .filter(({ name }) => name === 'img' || name === 'source')
        .flatMap(({ attributes }) => attributes.filter(({ name }) => /^src(?:set)?$/.test(name)))
      for (const { value } of sources)
        for (const url of value.match(/(?:https?:)?\/\/\S*[^\s,]/g) ?? []) found.push({ url, line })
    }
  })
  found.push(
    ...references.map(({ identifier, line }) => ({ url: definitions.get(identifier) ?? '', line })),
  )
  return found
    .filter(({ url }) => /^(?:https?:)?\/\//i.test(url))
    .map((image) => ({ ...image, source: page.source ?? page.output }))
})

export function externalImages({ pages }: Compilation): ExternalImage[] {
  return pages.flatMap(imagesIn)
}

export async function downloadImages(
  images: readonly ExternalImage[],
  cache = cacheFolder('images'),
): Promise<{ downloads: Map<string, Download>; findings: Finding[] }> {
  const urls = [...new Set(images.map(({ url }) => url))]
  const results = new Map<string, Download | string>()
  const queue = urls.values()
  const work = async (): Promise<void> => {
    for (const url of queue)
      results.set(
        url,
        await download(url, cache).catch((error: Error) =>
          error.name === 'TimeoutError'
            ? `it took over ${most.seconds} s`
            : describeError(error.cause ?? error),
        ),
      )
  }
  await Promise.all(Array.from({ length: most.atOnce }, work))

  const downloads = new Map<string, Download>()
  const findings: Finding[] = []
  for (const { url, source, line } of images) {
    const result = results.get(url)
    if (typeof result === 'object') downloads.set(url, result)
    else
      findings.push({
        ruleId: 'download-failed',
        file: source,
        place: { line, column: 1 },
        reason: `Cannot download \`${url}\`: ${result}. The page still points there; fix the URL, or put the image in the project.`,
        actual: url,
      })
  }
  return { downloads, findings }
}

async function download(url: string, cache: string): Promise<Download> {
  const name = digest(url).slice(0, 24)
  for (const extension of Object.values(extensions)) {
    try {
      return {
        path: `_tfw/images/${name}.${extension}`,
        bytes: readFileSync(join(cache, `${name}.${extension}`)),
      }
    } catch {
      // Not cached under this one.
    }
  }
  const response = await fetch(new URL(url, 'https://base.invalid'), {
    signal: AbortSignal.timeout(most.seconds * 1000),
  })
  const extension =
    extensions[/^image\/([\w+-]+)/.exec(response.headers.get('content-type') ?? '')?.[1] ?? '']
  if (!response.ok || typeof extension !== 'string') {
    await response.body?.cancel()
    throw new Error(response.ok ? 'it is not an image' : `the server answered ${response.status}`)
  }
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > most.bytes) throw new Error(`it is past the size limit of ${most.bytes} bytes`)
    chunks.push(chunk)
  }
  const bytes = Buffer.concat(chunks)
  try {
    const path = join(cache, `${name}.${extension}`)
    mkdirSync(cache, { recursive: true })
    writeFileSync(`${path}.${process.pid}`, bytes)
    renameSync(`${path}.${process.pid}`, path)
  } catch {
    // With no cache, the next build downloads it again.
  }
  return { path: `_tfw/images/${name}.${extension}`, bytes }
}

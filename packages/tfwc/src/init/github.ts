// The workflows that a repository on GitHub has already.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'tfw-project/files'

const folder = '.github/workflows'
const deploysPages =
  /actions\/deploy-pages|actions-gh-pages|github-pages-deploy-action|ghaction-github-pages|mkdocs-deploy-gh-pages|\bgh-deploy\b|\bmike deploy\b|\bghp-import\b|docusaurus deploy|\bgh-pages -d|\bpush\b.*\bgh-pages\b/i

/** Those that deploy to Pages, by their paths from `top`. */
export function pagesWorkflows(top: string): string[] {
  return attempt(() => readdirSync(join(top, folder)), [])
    .sort()
    .map((name) => `${folder}/${name}`)
    .filter((path) => {
      const text = attempt(() => decode(readFileSync(join(top, path))).text, '')
      return /\.ya?ml$/.test(path) && deploysPages.test(text.replace(/^\s*#.*/gm, ''))
    })
}

function attempt<T>(read: () => T, otherwise: T): T {
  try {
    return read()
  } catch {
    return otherwise
  }
}

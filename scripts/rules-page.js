// Messages link to the manual's page of rules only once the root package.json says where it is.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import gitUrlParse from 'git-url-parse'
import { root } from './bundling.js'

const shorthands = { github: 'github.com', gitlab: 'gitlab.com', bitbucket: 'bitbucket.org' }

/** `repository` is in any form that npm takes. */
export function rulesPageOf(repository) {
  const written = repository?.url ?? repository
  if (!written) return undefined
  const [, host = 'github', path] =
    /^(?:(github|gitlab|bitbucket):)?([\w-]+\/[\w./-]+)$/.exec(written) ?? []
  const { resource, full_name } = gitUrlParse(
    path ? `https://${shorthands[host]}/${path}` : written,
  )
  const view = /gitlab/.test(resource) ? '-/blob' : /bitbucket/.test(resource) ? 'src' : 'blob'
  return `https://${resource}/${full_name}/${view}/HEAD/docs/rules.md`
}

export function writeRulesPage() {
  const path = join(root, 'packages/tfw-project/src/messages/rules-page.ts')
  const page = rulesPageOf(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).repository)
  const before = readFileSync(path, 'utf8')
  const after = before.replace(/= .*/, () => `= ${JSON.stringify(page)}`)
  if (after !== before) writeFileSync(path, after)
}

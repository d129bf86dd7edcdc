// What `tfwc init` asks of git's ignore rules, and adds to them.
import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { Project } from 'tfw-project'
import { decode, outputRecord } from 'tfw-project/files'
import { type IgnoreRule, ignoreRuleOf, placeOfRule } from 'tfw-project/internal/files'
import { trialOf } from 'tfw-project/internal/project'
import { leavesRoot } from 'tfw-project/paths'
import type { Step } from './step.ts'

/** `wanted`, unless that holds something of the user's: then the first name that does not. */
export function freeFolder(parent: string, wanted: string): string {
  const isFree = (name: string): boolean => {
    const path = join(parent, name)
    const stats = lstatSync(path, { throwIfNoEntry: false })
    if (!stats) return true
    return (
      stats.isDirectory() &&
      (existsSync(join(path, outputRecord)) || readdirSync(path).length === 0)
    )
  }
  let name = wanted
  for (let number = 1; !isFree(name); number++) name = number === 1 ? '_site' : `_site${number}`
  return name
}

function readIgnoreFile({ root }: Project): Buffer | undefined {
  const path = join(root, '.gitignore')
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined
}

/** Whether the project's own `.gitignore` hides a file at `path`, or its dot folder. */
function wouldIgnore(project: Project, path: string): boolean {
  return ruleAgainst(project, path, undefined) !== undefined
}

function ruleAgainst(
  project: Project,
  path: string,
  checkout: Project['wholeCheckout'],
): IgnoreRule | undefined {
  const files = { '.gitignore': readIgnoreFile(project) ?? '', [path]: '' }
  return ignoreRuleOf(trialOf(project, { files, checkout, plain: true }).listing, path)
}

/** For each file that CI needs and git would leave behind, what to run. `paths` are from the root. */
export function ignoredAdvice(project: Project, paths: readonly string[]): string[] {
  return [...new Set(paths)].flatMap((path) => {
    const rule =
      ignoreRuleOf(project.listing, path) ??
      (leavesRoot(path) ? undefined : ruleAgainst(project, path, project.wholeCheckout))
    const name = relative('.', join(project.root, path))
    const risk =
      /\.ya?ml$/.test(path) && !/^\.git/.test(path)
        ? ' Without it, CI would publish what it hides.'
        : ''
    return rule
      ? `Run \`git add -f ${/^[\w./\\-]+$/.test(name) ? name : `"${name}"`}\`, as git ignores that file (${placeOfRule(rule)}).${risk}`
      : []
  })
}

/** Have git ignore the folder `out`, and not `.tfwc/`. */
export function ignoreStep(project: Project, out: string, todo: string[]): Step {
  const path = join(project.root, '.gitignore')
  const bytes = readIgnoreFile(project)
  const text = bytes ? decode(bytes).text : ''
  const lines = [
    ...(leavesRoot(out) || wouldIgnore(project, `${out}/any`) ? [] : [`/${out}/`]),
    ...(wouldIgnore(project, '.tfwc/schema.json') ? ['!/.tfwc/'] : []),
  ]
  if (lines.length === 0) return { kind: 'keep', path }
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  const content = lines.join(lineEnd) + lineEnd
  if (!lstatSync(path, { throwIfNoEntry: false })) return { kind: 'create', path, content }
  if (!bytes || bytes.includes(0)) {
    todo.push(
      `Add \`${lines.join('` and `')}\` to .gitignore, and save it as a plain UTF-8 file: git reads no other.`,
    )
    return { kind: 'keep', path }
  }
  return { kind: 'append', path, content: (/[^\n]$/.test(text) ? lineEnd : '') + content }
}

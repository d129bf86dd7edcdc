// The part of `tfwc init` that runs `tfwc diff` before a commit, and when an agent ends its turn.
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Project } from 'tfw-project'
import { hooksFolder, NoHistory } from 'tfw-project/internal/commits'
import { Failure } from '../failure.ts'
import type { Step } from './step.ts'
import { quote } from './workflows.ts'

const offer =
  'To run `tfwc diff` before each commit, and each time Claude Code ends a turn, run `tfwc init --hooks`.'
/** An agent that was sent back once may stop, or one that can't mend a fault would never end. */
const wasSentBack = `node -e "process.exit(+!JSON.parse(fs.readFileSync(0)).stop_hook_active)"`

/** `flags` are those that the project's commands need. */
export function planHooks(
  project: Project,
  isAsked: boolean,
  flags: readonly string[],
): { steps: Step[]; todo: string[] } {
  const { root, checkout } = project
  if (!isAsked) return { steps: [], todo: checkout ? [offer] : [] }
  if (!checkout) throw new Failure('--hooks needs a git repository. Run `git init` first.')
  const folder = checkout.folder ? [`./${checkout.folder}`] : []
  const command = ['tfwc', 'diff', ...folder, ...flags].map(quote).join(' ')
  const steps: Step[] = []
  const todo: string[] = []

  function add(path: string | undefined, content: string, otherwise: string, mode?: number): void {
    if (path && !existsSync(path)) steps.push({ kind: 'create', path, content, mode })
    else if (path && readFileSync(path, 'utf8').includes('tfwc diff'))
      steps.push({ kind: 'keep', path })
    else todo.push(otherwise)
  }
  const hooks = hooksOf(root)
  add(
    hooks && join(hooks, 'pre-commit'),
    `#!/bin/sh\nexec ${command}\n`,
    `Add \`${command}\` to the pre-commit hook that you have.`,
    0o755,
  )
  const stop = `${wasSentBack} || (cd "$CLAUDE_PROJECT_DIR" && ${command}) || exit 2`
  const settings = { hooks: { Stop: [{ hooks: [{ type: 'command', command: stop }] }] } }
  add(
    resolve(root, checkout.folder.replace(/[^/]+/g, '..'), '.claude/settings.json'),
    `${JSON.stringify(settings, undefined, 2)}\n`,
    `Merge this into .claude/settings.json: ${JSON.stringify(settings)}`,
  )
  return { steps, todo }
}

function hooksOf(root: string): string | undefined {
  try {
    return hooksFolder(root)
  } catch (error) {
    throw error instanceof NoHistory
      ? new Failure(`${error.message}, and --hooks needs it.`)
      : error
  }
}

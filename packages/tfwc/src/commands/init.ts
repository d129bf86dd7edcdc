import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { type InitOptions, planInit } from '../init/plan.ts'
import { say } from '../terminal.ts'
import { type Flags, open } from './shared.ts'

export async function init(
  folder: string,
  flags: Flags & InitOptions & { readonly dryRun?: boolean },
): Promise<number> {
  // Without `--history`, so that the plan can tell the flag from the setting.
  const { project } = await open(folder, { ...flags, history: undefined }, { plugins: false })
  const { steps, todo } = planInit(project, flags)
  for (const step of steps) {
    const name = relative('.', step.path)
    if (step.kind === 'keep') say(`Kept ${name}, which is there already.`)
    else if (flags.dryRun)
      say(`Would ${step.kind === 'create' ? 'write' : 'add a line to'} ${name}`)
    else {
      mkdirSync(dirname(step.path), { recursive: true })
      if (step.kind === 'create')
        writeFileSync(step.path, step.content, { flag: 'wx', mode: step.mode })
      else appendFileSync(step.path, step.content)
      say(`${step.kind === 'create' ? 'Wrote' : 'Added a line to'} ${name}`)
    }
  }
  say(`\nLeft to do:\n${todo.map((item, index) => `  ${index + 1}. ${item}`).join('\n')}`)
  return 0
}

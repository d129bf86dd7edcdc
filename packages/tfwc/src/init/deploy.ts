// The part of `tfwc init` that sets up the host: the workflow, and the tfwc that it runs.
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Project } from 'tfw-project'
import { joinPath } from 'tfw-project/paths'
import { repositoryOf } from 'tfw-project/site'
import { Failure } from '../failure.ts'
import { pagesWorkflows } from './github.ts'
import { readPipeline } from './gitlab.ts'
import { freeFolder, ignoredAdvice } from './ignores.ts'
import { create, type Step } from './step.ts'
import { packSelf } from './tarball.ts'
import { githubDiffWorkflow, githubWorkflow, gitlabWorkflow } from './workflows.ts'

export interface DeployOptions {
  readonly history?: boolean | undefined
  readonly ci?: 'github' | 'gitlab'
  readonly install?: string
}

const ownCopy = '.tfwc/tfwc.tgz'
const diffName = '.github/workflows/tfwc-diff.yml'
const textOf = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '')

export function hasOwnDomain(project: Project): boolean {
  return project.has(joinPath(project.layout.pages.home, 'CNAME'))
}

/** `flags` are those that the workflow's build needs. */
export function planDeploy(
  project: Project,
  options: DeployOptions,
  flags: readonly string[],
): { steps: Step[]; todo: string[] } {
  const { root, checkout } = project
  const inner = checkout?.folder ?? ''
  const top = resolve(root, inner.replace(/[^/]+/g, '..'))
  const { url, forge } = repositoryOf(project) ?? {}
  const configs = [project.settingsFile?.path ?? 'tfwc.yaml', ...project.listing.configs]
  const pipelineFile = join(top, '.gitlab-ci.yml')
  const ci = options.ci ?? forge ?? (existsSync(pipelineFile) ? 'gitlab' : 'github')
  if (ci !== 'github' && ci !== 'gitlab') {
    const advice = `No workflow was written, as ${url} is on neither GitHub nor GitLab. Have its CI run \`tfwc build --base <the site's URL>\` and upload the result. For a mirror on one of those two, pass \`--ci github\` or \`--ci gitlab\`.`
    return { steps: [], todo: [...ignoredAdvice(project, configs), advice] }
  }

  const steps: Step[] = []
  const todo: string[] = []
  const branch = checkout?.branch ?? project.config.branch ?? 'main'
  const build = {
    branch,
    needsHistory: Boolean(options.history) || project.history,
    install: options.install ?? `./${joinPath(inner, ownCopy)}`,
    args: [inner ? `./${inner}` : '.', ...flags],
    out: freeFolder(top, ci === 'github' ? '_site' : 'public'),
  }
  const isShared =
    ci === 'gitlab' && existsSync(pipelineFile) && !textOf(pipelineFile).includes('tfwc build')
  const pipeline = isShared ? readPipeline(textOf(pipelineFile)) : undefined
  const name =
    ci === 'github'
      ? '.github/workflows/tfwc.yml'
      : isShared
        ? '.gitlab/tfwc.yml'
        : '.gitlab-ci.yml'
  const workflow = join(top, name)
  const workflows = ci === 'github' ? [workflow, join(top, diffName)] : [workflow]
  if (
    options.install === undefined &&
    workflows.some((path) => !existsSync(path) || textOf(path).includes(ownCopy))
  )
    steps.push(
      create(join(root, ownCopy), packOrFail),
      // Many projects ignore `*.tgz`, keep it in LFS, or have git convert the line ends of all files.
      create(join(root, '.tfwc/.gitignore'), () => '!*\n'),
      create(join(root, '.tfwc/.gitattributes'), () => 'tfwc.tgz binary -filter\n'),
    )
  steps.push(
    create(workflow, () =>
      ci === 'github' ? githubWorkflow(build) : gitlabWorkflow(build, pipeline),
    ),
    ...workflows.slice(1).map((path) => create(path, () => githubDiffWorkflow(build))),
  )
  const kindAt = (path = '') => steps.find((step) => step.path === path)?.kind
  if (kindAt(workflows[1]) === 'create' && kindAt(join(root, ownCopy)) === 'keep')
    todo.push(
      `${diffName} runs \`tfwc diff\` from ${ownCopy}. If that copy is older than this tfwc, delete it and run \`tfwc init\` again.`,
    )

  const host = ci === 'github' ? 'GitHub' : 'GitLab'
  for (const other of ci === 'github' ? pagesWorkflows(top) : [])
    if (other !== name)
      todo.push(
        `${other} deploys to GitHub Pages too. A repository has one site, and each run would replace the other's. Remove that workflow or ${name}.`,
      )
  if (pipeline?.hasPagesJob)
    todo.push(
      'Remove the Pages job from .gitlab-ci.yml: a project has one site, and ours replaces it.',
    )
  if (pipeline)
    todo.push('Add `include: [.gitlab/tfwc.yml]` to .gitlab-ci.yml, if it is not there.')
  if (!checkout?.remote) todo.push(`Put the project in a repository on ${host}.`)
  else if (!options.ci && !forge)
    todo.push(
      `The remote's address names neither GitHub nor GitLab, and the workflow is for ${host}. If that is wrong, delete it and pass \`--ci\`.`,
    )
  if (ci === 'github')
    todo.push("In the repository's Settings, under Pages, set the source to GitHub Actions.")
  if (hasOwnDomain(project))
    todo.push(
      'Enter the domain of your CNAME in the Pages settings too: a workflow does not read it from the file.',
    )
  todo.push(
    ...ignoredAdvice(
      project,
      inner ? configs : [...configs, name, ...(ci === 'github' ? [diffName] : [])],
    ),
  )
  todo.push(`Commit these files and push them to \`${branch}\`.`)
  return { steps, todo }
}

function packOrFail(): Uint8Array {
  const tarball = packSelf()
  if (!tarball)
    throw new Failure(
      'This install of tfwc cannot copy itself. Say how the workflow installs it: `--install git+https://…`.',
    )
  return tarball
}

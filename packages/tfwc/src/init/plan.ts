// What `tfwc init` would do. Nothing here writes.
import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { manifestOf } from 'tfw-compiler/internal'
import { openProject, type Project } from 'tfw-project'
import {
  configFindings,
  decode,
  isMarkdown,
  isTfwProject,
  joinPath,
  reasonOf,
  repositoryOf,
} from 'tfw-project/internal'
import { stringify } from 'yaml'
import { Failure } from '../failure.ts'
import { settingsJsonSchema } from '../schema.ts'
import { suggestFamilies } from './families.ts'
import { packSelf } from './tarball.ts'
import { githubWorkflow, gitlabWorkflow } from './workflows.ts'

export interface InitOptions {
  readonly plain?: boolean | undefined
  readonly all?: boolean | undefined
  readonly allowMissing?: boolean | undefined
  readonly history?: boolean | undefined
  readonly ci?: 'github' | 'gitlab'
  readonly install?: string
}

export type Step =
  | { readonly kind: 'keep'; readonly path: string }
  | {
      readonly kind: 'create' | 'append'
      readonly path: string
      readonly content: string | Uint8Array
    }

const offerOfAll = '# To publish all the other Markdown too, at its own paths:\n# all: true\n'

export function planInit(folder: string, options: InitOptions): { steps: Step[]; todo: string[] } {
  const project = openProject(folder, { plain: options.plain })
  const [fault] = configFindings(project)
  if (fault)
    throw new Failure(
      `${fault.file}:${fault.place && 'line' in fault.place ? fault.place.line : 1}: ${fault.reason}`,
    )
  const { root, checkout, settings, settingsFile } = project
  const inner = checkout?.folder ?? ''
  const top = resolve(root, inner.replace(/[^/]+/g, '..'))
  const plain = project.plain || !isTfwProject(project)
  const findings = plain ? [] : manifestOf(project).findings
  const missing = findings.filter(
    ({ ruleId, severity }) => ruleId === 'missing-source' && !severity,
  )
  const unpublished =
    !options.all && findings.find(({ ruleId }) => ruleId === 'unpublished-markdown')
  const allowMissing = options.allowMissing || missing.length > 0
  const ci = options.ci ?? (/gitlab/.test(repositoryOf(project)?.url ?? '') ? 'gitlab' : 'github')
  const branch = checkout?.branch ?? project.config.branch ?? 'main'
  const steps: Step[] = []
  const todo: string[] = []

  const isThere = (path: string): boolean =>
    lstatSync(path, { throwIfNoEntry: false }) !== undefined
  const create = (path: string, make: () => string | Uint8Array): void => {
    steps.push(isThere(path) ? { kind: 'keep', path } : { kind: 'create', path, content: make() })
  }

  const families = settings.citations?.families ? {} : suggestFamilies(project)
  const [family] = Object.keys(families)
  const lines = stringify({ citations: { families } })
  const offerOfFamilies = family
    ? `# To link citations such as ${family}-12 to their files:\n${lines.replace(/^(?=.)/gm, '# ')}`
    : ''
  const url = pagesUrl(project)
  const own = {
    ...(plain && { plain }),
    ...(options.all && { all: true }),
    ...(allowMissing && { allow_missing: true }),
    ...(url && { site: { url } }),
  }
  create(
    join(root, settingsFile?.path ?? 'tfwc.yaml'),
    () =>
      `# yaml-language-server: $schema=.tfwc/schema.json\n${stringify({ version: 1, ...own })}${unpublished ? offerOfAll : ''}${offerOfFamilies}`,
  )
  create(join(root, '.tfwc', 'schema.json'), settingsJsonSchema)
  steps.push(ignoreStep(join(root, '.gitignore'), todo))

  // An existing tfwc.yaml is never changed, so what it lacks goes on the command line.
  const flags = settingsFile
    ? [
        plain && !settings.plain && '--plain',
        Boolean(options.all) && !settings.all && '--all',
        allowMissing && !settings.allow_missing && '--allow-missing',
      ]
    : []
  const build = {
    branch,
    needsHistory: Boolean(options.history) || project.history,
    install: options.install ?? `./${joinPath(inner, '.tfwc/tfwc.tgz')}`,
    args: [
      inner ? `./${inner}` : '.',
      ...flags.filter((flag) => flag !== false),
      ...(options.history && !project.history ? ['--history'] : []),
    ],
  }
  const workflow = join(top, ci === 'github' ? '.github/workflows/tfwc.yml' : '.gitlab-ci.yml')
  const isOthers =
    ci === 'gitlab' && existsSync(workflow) && !/tfwc build/.test(readFileSync(workflow, 'utf8'))
  const target = isOthers ? join(top, '.gitlab', 'tfwc.yml') : workflow
  if (
    options.install === undefined &&
    (!isThere(target) || readFileSync(target, 'utf8').includes('.tfwc/tfwc.tgz'))
  )
    create(join(root, '.tfwc', 'tfwc.tgz'), ownCopy)
  create(target, () => (ci === 'github' ? githubWorkflow(build) : gitlabWorkflow(build)))

  if (isOthers)
    todo.push('Add `include: [.gitlab/tfwc.yml]` to .gitlab-ci.yml, if it is not there.')
  if (!project.listing.files.some(isMarkdown))
    todo.push('Write a README.md: there is no page to publish yet.')
  if (missing.length > 0)
    todo.push(`Add ${missing.map(({ file }) => file).join(', ')}, or go on without them.`)
  if (unpublished) todo.push(reasonOf(unpublished, 'setting'))
  if (family)
    todo.push(
      `To link citations such as ${family}-12, set \`citations: {families: ${JSON.stringify(families)}}\` in tfwc.yaml.`,
    )
  todo.push('Run `tfwc serve` and look at the site.')
  if (!checkout?.remote)
    todo.push(`Put the project in a repository on ${ci === 'github' ? 'GitHub' : 'GitLab'}.`)
  if (ci === 'github')
    todo.push("In the repository's Settings, under Pages, set the source to GitHub Actions.")
  if (project.has('CNAME'))
    todo.push(
      'Enter the domain of your CNAME in the Pages settings too: a workflow does not read it from the file.',
    )
  todo.push(`Commit these files and push them to \`${branch}\`.`)
  return { steps, todo }
}

function ownCopy(): Uint8Array {
  const tarball = packSelf()
  if (!tarball)
    throw new Failure(
      'This install of tfwc cannot copy itself. Say how the workflow installs it: `--install git+https://…`.',
    )
  return tarball
}

function ignoreStep(path: string, todo: string[]): Step {
  const stats = lstatSync(path, { throwIfNoEntry: false })
  if (!stats) return { kind: 'create', path, content: '/site/\n' }
  const bytes = stats.isFile() ? readFileSync(path) : undefined
  const text = bytes ? decode(bytes).text : ''
  if (/^\/?site\/?\s*$/m.test(text)) return { kind: 'keep', path }
  if (!bytes || bytes.includes(0)) {
    todo.push('Add `/site/` to .gitignore, and save it as a plain UTF-8 file: git reads no other.')
    return { kind: 'keep', path }
  }
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  return {
    kind: 'append',
    path,
    content: `${text === '' || text.endsWith('\n') ? '' : lineEnd}/site/${lineEnd}`,
  }
}

/** GitLab gives each site a domain that only it knows, so there the workflow alone tells the address. */
function pagesUrl(project: Project): string | undefined {
  const [, owner, name] =
    /^https:\/\/github\.com\/([\w-]+)\/([\w.-]+)$/.exec(repositoryOf(project)?.url ?? '') ?? []
  if (!owner || !name || project.has('CNAME')) return undefined
  const host = `${owner.toLowerCase()}.github.io`
  return `https://${host}/${name.toLowerCase() === host ? '' : `${name}/`}`
}

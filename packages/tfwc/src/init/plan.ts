// What `tfwc init` would do. Nothing here writes.
import { join } from 'node:path'
import { manifestOf } from 'tfw-compiler'
import type { Project } from 'tfw-project'
import { reasonOf } from 'tfw-project/internal/messages'
import { configFindings } from 'tfw-project/internal/project'
import { isMarkdown, joinPath } from 'tfw-project/paths'
import { repositoryOf } from 'tfw-project/site'
import { stringify } from 'yaml'
import { Failure } from '../failure.ts'
import { settingsJsonSchema } from '../schema.ts'
import { type DeployOptions, hasOwnDomain, planDeploy } from './deploy.ts'
import { suggestFamilies } from './families.ts'
import { planHooks } from './hooks.ts'
import { freeFolder, ignoreStep } from './ignores.ts'
import { create, type Step } from './step.ts'

export interface InitOptions extends DeployOptions {
  readonly plain?: boolean | undefined
  readonly mkdocs?: boolean | string | undefined
  readonly hooks?: boolean | undefined
  readonly all?: boolean | undefined
  readonly allowMissing?: boolean | undefined
}

const offerOfAll = '# To publish all the other Markdown too, at its own paths:\n# all: true\n'

export function planInit(
  project: Project,
  options: InitOptions,
): { steps: Step[]; todo: string[] } {
  const [fault] = configFindings(project)
  if (fault)
    throw new Failure(
      `${fault.file}:${fault.place && 'line' in fault.place ? fault.place.line : 1}: ${fault.reason}`,
    )
  const { root, settings, settingsFile, layout } = project
  const choice = layout.config.choice()
  const [config] = layout.config.files
  const findings = choice.plain ? [] : manifestOf(project).findings
  const missing = findings.filter(
    ({ ruleId, severity }) => ruleId === 'missing-source' && !severity,
  )
  const unpublished =
    !options.all && findings.find(({ ruleId }) => ruleId === 'unpublished-markdown')
  const allowMissing = options.allowMissing || missing.length > 0
  const todo: string[] = []

  const families = settings.citations?.families ? {} : suggestFamilies(project)
  const [family] = Object.keys(families)
  const lines = stringify({ citations: { families } })
  const offerOfFamilies = family
    ? `# To link citations such as ${family}-12 to their files:\n${lines.replace(/^(?=.)/gm, '# ')}`
    : ''
  const url = settings.site?.url ? undefined : pagesUrl(project)
  const own = {
    ...choice,
    ...(options.all && { all: true }),
    ...(allowMissing && { allow_missing: true }),
    ...(url && { site: { url } }),
  }
  const usual = layout.files.out
  const out = freeFolder(root, usual)
  const steps = [
    create(
      join(root, settingsFile?.path ?? 'tfwc.yaml'),
      () =>
        `# yaml-language-server: $schema=.tfwc/schema.json\n${stringify({ version: 1, ...own })}${unpublished ? offerOfAll : ''}${offerOfFamilies}`,
    ),
    create(join(root, '.tfwc', 'schema.json'), settingsJsonSchema),
    ignoreStep(project, out, todo),
  ]

  // An existing tfwc.yaml is never changed, so what it lacks goes on the command line.
  const lacking = [
    choice.plain && !settings.plain && '--plain',
    options.all && !settings.all && '--all',
    allowMissing && !settings.allow_missing && '--allow-missing',
  ]
  const flags = [
    ...(settingsFile ? lacking : []),
    options.history && !project.history && '--history',
    options.mkdocs &&
      config &&
      `--mkdocs=./${joinPath(project.checkout?.folder ?? '', config.path)}`,
  ].filter((flag) => typeof flag === 'string')
  const deploy = planDeploy(project, options, flags)
  const hooks = planHooks(project, Boolean(options.hooks), flags)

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
  if (out !== usual)
    todo.push(
      `\`${usual}\` holds files that tfwc did not write, so build with \`tfwc build --out ${out}\`.`,
    )
  return {
    steps: [...steps, ...deploy.steps, ...hooks.steps],
    todo: [...todo, ...hooks.todo, ...deploy.todo],
  }
}

/** GitLab gives each site a domain that only it knows, so there the workflow alone tells the address. */
function pagesUrl(project: Project): string | undefined {
  const [, owner, name] =
    /^https:\/\/github\.com\/([\w-]+)\/([\w.-]+)$/.exec(repositoryOf(project)?.url ?? '') ?? []
  if (!owner || !name || hasOwnDomain(project)) return undefined
  const host = `${owner.toLowerCase()}.github.io`
  return `https://${host}/${name.toLowerCase() === host ? '' : `${name}/`}`
}

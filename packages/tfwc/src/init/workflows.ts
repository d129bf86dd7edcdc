import { stringify } from 'yaml'

export interface Build {
  readonly branch: string
  /** What npm installs, as seen from the top of the repository. */
  readonly install: string
  /** The project's folder from there, and its flags. */
  readonly args: readonly string[]
  /** The output folder, from there too. */
  readonly out: string
  /** Both hosts clone only the last commits unless they are told otherwise. */
  readonly needsHistory?: boolean
}

/** `$` is spelt apart, since GitHub expands `${{ }}` even inside quotes. */
function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word)
    ? word
    : `'${word.replaceAll("'", `'\\''`).replaceAll('${', () => `$''{`)}'`
}

function command({ install, args, out }: Build, baseVariable: string): string {
  const words = [
    'npm',
    'exec',
    '--yes',
    `--package=${install}`,
    '--',
    'tfwc',
    'build',
    ...args,
    '--out',
    out,
  ]
  return `${words.map(quote).join(' ')} --base "$${baseVariable}/"`
}

const expression = (path: string): string => `\${{ ${path} }}`
const toYaml = (value: object): string => stringify(value, { lineWidth: 0 })

export function githubWorkflow(build: Build): string {
  return toYaml({
    name: 'Documentation',
    on: { push: { branches: [build.branch.replace(/[+!]/g, '\\$&')] }, workflow_dispatch: {} },
    permissions: { contents: 'read', pages: 'write', 'id-token': 'write' },
    concurrency: { group: 'pages', 'cancel-in-progress': false },
    jobs: {
      publish: {
        'runs-on': 'ubuntu-latest',
        environment: { name: 'github-pages', url: expression('steps.deployment.outputs.page_url') },
        steps: [
          {
            uses: 'actions/checkout@v6',
            ...(build.needsHistory && { with: { 'fetch-depth': 0 } }),
          },
          {
            uses: 'actions/setup-node@v6',
            with: { 'node-version': 22, 'package-manager-cache': false },
          },
          { id: 'pages', uses: 'actions/configure-pages@v6' },
          {
            run: command(build, 'PAGES_URL'),
            env: { PAGES_URL: expression('steps.pages.outputs.base_url') },
          },
          { uses: 'actions/upload-pages-artifact@v5', with: { path: build.out } },
          { id: 'deployment', uses: 'actions/deploy-pages@v5' },
        ],
      },
    },
  })
}

/** `stage` is given where the job joins a pipeline, whose scripts and artifacts it must not get. */
export function gitlabWorkflow(build: Build, stage?: string): string {
  const branch = build.branch.includes('"') ? '$CI_DEFAULT_BRANCH' : `"${build.branch}"`
  return toYaml({
    pages: {
      stage: stage ?? 'deploy',
      image: 'node:22',
      ...(stage && { dependencies: [], before_script: [], after_script: [] }),
      ...(build.needsHistory && { variables: { GIT_DEPTH: '0' } }),
      script: [command(build, 'CI_PAGES_URL')],
      ...(build.out !== 'public' && { pages: { publish: build.out } }),
      artifacts: { paths: [build.out] },
      rules: [{ if: `$CI_COMMIT_BRANCH == ${branch}` }],
    },
  })
}

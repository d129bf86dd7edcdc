import { stringify } from 'yaml'
import type { Pipeline } from './gitlab.ts'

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
export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word)
    ? word
    : `'${word.replaceAll("'", `'\\''`).replaceAll('${', () => `$''{`)}'`
}

const tfwc = ({ install, args }: Build, name: string, ...more: string[]): string =>
  ['npm', 'exec', '--yes', `--package=${install}`, '--', 'tfwc', name, ...args, ...more]
    .map(quote)
    .join(' ')

const command = (build: Build, baseVariable: string): string =>
  `${tfwc(build, 'build', '--out', build.out)} --base "$${baseVariable}/"`

const setUpNode = {
  uses: 'actions/setup-node@v6',
  with: { 'node-version': 22, 'package-manager-cache': false },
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
          setUpNode,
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

/** Apart from the other, so that a pull request's code gets no right to publish. */
export function githubDiffWorkflow(build: Build): string {
  return toYaml({
    name: 'Citations',
    on: { pull_request: {} },
    permissions: { contents: 'read' },
    jobs: {
      diff: {
        'runs-on': 'ubuntu-latest',
        steps: [
          { uses: 'actions/checkout@v6', with: { 'fetch-depth': 0 } },
          setUpNode,
          {
            run: `${tfwc(build, 'diff', '--reporter', 'github')} --since "origin/$GITHUB_BASE_REF"`,
          },
        ],
      },
    },
  })
}

/** `pipeline` is given where the jobs join one, whose scripts and artifacts they must not get. */
export function gitlabWorkflow(build: Build, pipeline?: Pipeline): string {
  const branch = build.branch.includes('"') ? '$CI_DEFAULT_BRANCH' : `"${build.branch}"`
  const job = () => ({
    stage: pipeline?.stage ?? 'deploy',
    image: 'node:22',
    ...(pipeline && { dependencies: [], before_script: [], after_script: [] }),
  })
  // The first job for merge requests starts a second pipeline, which alone would decide the merge.
  const diff =
    pipeline && !pipeline.hasMergeRequests
      ? {
          script: [
            'git fetch origin "$CI_DEFAULT_BRANCH"',
            tfwc(build, 'diff', '--since', 'FETCH_HEAD'),
          ],
          rules: [{ if: '$CI_COMMIT_BRANCH && $CI_COMMIT_BRANCH != $CI_DEFAULT_BRANCH' }],
        }
      : {
          script: [`${tfwc(build, 'diff')} --since "$CI_MERGE_REQUEST_DIFF_BASE_SHA"`],
          rules: [{ if: '$CI_PIPELINE_SOURCE == "merge_request_event"' }],
        }
  return toYaml({
    pages: {
      ...job(),
      ...(build.needsHistory && { variables: { GIT_DEPTH: '0' } }),
      script: [command(build, 'CI_PAGES_URL')],
      ...(build.out !== 'public' && { pages: { publish: build.out } }),
      artifacts: { paths: [build.out] },
      rules: [{ if: `$CI_COMMIT_BRANCH == ${branch}` }],
    },
    'tfwc-diff': { ...job(), variables: { GIT_DEPTH: '0' }, ...diff },
  })
}

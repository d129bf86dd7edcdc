import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { Failure } from './failure.ts'
import { ownPackage } from './own-package.ts'
import { say } from './terminal.ts'

const cacheHelp = 'neither read nor write the results of earlier runs'
const historyHelp = 'read each citation as of the commit that wrote it (publishes deleted text)'
const reporters = ['pretty', 'json', 'github', 'sarif', 'markdown']

function toDay(value: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(value) && Date.parse(value)) return value
  throw new InvalidArgumentError(
    'Give a day, such as 2026-03-01. For a ref, see `tfwc diff --since`.',
  )
}

function toPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.')
  return Number(text)
}

function toBase(text: string): string {
  if (/^https?:\/\//.test(text) ? URL.canParse(text) : !/^[a-z]+:|[?#]/i.test(text)) return text
  throw new InvalidArgumentError(
    'Give a path such as /docs/, or a whole URL. In Git Bash, leave out the first slash.',
  )
}

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).default(choices[0])
}

/** Run the command line, and return its exit code. Each command's code is loaded only to run it. */
export async function run(args: readonly string[]): Promise<number> {
  let code = 0
  const program = new Command('tfwc')
    .description('Compile a Trace-First Workflow project into linked documentation.')
    .version(ownPackage().manifest.version)
    .showHelpAfterError('Run `tfwc --help`, or `tfwc <command> --help`, to see what can be given.')
    .exitOverride()

  function add(
    usage: string,
    description: string,
    load: () => Promise<(...args: never[]) => Promise<number>>,
    paths = new Argument('[dir]', 'a folder of the project').default('.'),
  ): Command {
    return program
      .command(usage)
      .description(description)
      .addArgument(paths)
      .option('--plain', 'publish any folder of Markdown as it is')
      .addOption(
        new Option('--mkdocs [file]', 'build the site that a mkdocs.yml describes').conflicts(
          'plain',
        ),
      )
      .option('--all', 'also publish the Markdown that no manifest row covers')
      .option('--history', historyHelp)
      .option('--allow-missing', 'make missing required sources warnings')
      .addOption(choice('--parser <name>', 'the Markdown parser', ['satteri', 'remark']))
      .option('--no-cache', cacheHelp)
      .option('--verbose', 'also say which rule chose each target, and what was left as text')
      .action(async (...given) => {
        code = await (await load())(...(given as never[]))
      })
  }

  const base = new Option(
    '--base <path>',
    'the path or URL that the site is served under',
  ).argParser(toBase)
  add('build', 'write the site', async () => (await import('./commands/build.ts')).build)
    .option('--out <dir>', 'where to write it (default: site)')
    .addOption(
      choice('--format <name>', 'a site, or Markdown with a mkdocs.yml', ['html', 'markdown']),
    )
    .addOption(base)
    .option('--offline', 'make the site work from file://')
    .hook('preAction', (command) => {
      const { format, base: path, offline } = command.opts()
      if (format === 'markdown' && (path ?? offline))
        command.error('error: --base and --offline are for --format html')
    })
    .option('--strict', 'fail on any warning')
  add(
    'check',
    'report faults',
    async () => (await import('./commands/check.ts')).check,
    new Argument('[paths...]', 'a folder of the project, or the files to check (default: .)'),
  )
    .addOption(
      new Option(
        '--changed [ref]',
        'only the files that differ from a commit, and the findings that they add elsewhere',
      ).conflicts('updateBaseline'),
    )
    .option('--strict', 'fail on any warning')
    .addOption(choice('--reporter <name>', 'the form of the report', reporters))
    .option('--fix', 'first make the edits that are certain')
    .option('--update-baseline', "accept today's findings, in tfwc-baseline.json")
  add(
    'diff',
    'report what a change did to citations and links',
    async () => (await import('./commands/diff.ts')).diff,
  )
    .option('--since <ref>', 'compare with where the branch left it (default: the last commit)')
    .option('--strict', 'fail on any warning')
    .addOption(choice('--reporter <name>', 'the form of the report', reporters))
  add(
    'serve',
    'preview the site as you edit',
    async () => (await import('./commands/serve.ts')).serveCommand,
  )
    .option('--port <number>', 'the port (default: the first free one from 4000)', toPort)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(base)
  add(
    'graph',
    'print the pages and citations as JSON',
    async () => (await import('./commands/print.ts')).graph,
  )
  add('nav', 'print the menu', async () => (await import('./commands/print.ts')).nav).addOption(
    choice('--format <name>', "the host's format", [
      'json',
      'mkdocs',
      'summary',
      'docusaurus',
      'starlight',
    ]),
  )
  add(
    'show <citation>',
    'print the cited row or section, and who cites it',
    async () => (await import('./commands/show.ts')).show,
  ).option('--from <page>', 'the page that the citation stands on')
  add(
    'status [task]',
    "print the active tasks, or one task's story",
    async () => (await import('./commands/status.ts')).status,
    new Argument('[dir]', 'a folder of the project (default: .)'),
  )
    .option('--since <date>', 'what happened from that day on, such as 2026-03-01', toDay)
    .addOption(
      new Option('--superseded', 'the superseded decisions that are still cited').conflicts(
        'since',
      ),
    )
    .addOption(new Option('--uncited', 'the decisions that nothing cites').conflicts('since'))
    .option('--json', 'print JSON')
  add(
    'rename <citation> <id>',
    'give a row a new id, in its definition and in all that cites it',
    async () => (await import('./commands/rename.ts')).rename,
  )
    .option('--from <page>', 'the page that the citation stands on')
    .option('--write', 'change the files (default: only print the edits)')
  add(
    'init',
    'set a repository up to publish its site',
    async () => (await import('./commands/init.ts')).init,
  )
    .addOption(
      new Option('--ci <name>', "where to publish (default: the git remote's host)").choices([
        'github',
        'gitlab',
      ]),
    )
    .option(
      '--install <spec>',
      'what the workflow gives npm to install tfwc (default: a copy in .tfwc/)',
    )
    .option('--hooks', 'also run `tfwc diff` before each commit, and when an agent ends a turn')
    .option('--dry-run', 'say what would be written')
  add(
    'mcp',
    'serve the project to agents over MCP, on stdio',
    async () => (await import('./commands/mcp.ts')).mcp,
  )

  program
    .command('lsp')
    .description('serve editors over the Language Server Protocol')
    .option('--stdio', 'talk on stdin and stdout, which is also the default')
    .option('--all', 'also check the Markdown that no manifest row covers')
    .addOption(choice('--parser <name>', 'the Markdown parser', ['satteri', 'remark']))
    .option('--history', historyHelp)
    .option('--no-cache', cacheHelp)
    // Editors add it, and the protocol's library reads it.
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(async (flags) => {
      code = (await import('./commands/lsp.ts')).lsp(flags)
    })
  program
    .command('explain [rule]')
    .description("print a rule's entry from the manual, or list the rules")
    .action(async (rule?: string) => {
      code = (await import('./commands/explain.ts')).explain(rule)
    })

  try {
    await program.parseAsync(args, { from: 'user' })
    return code
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    const { message, stack } = error instanceof Error ? error : new Error(String(error))
    const isExpected = error instanceof Failure || Object.hasOwn(error ?? {}, 'syscall')
    say(
      `tfwc: ${isExpected ? message : `${message}\nThis is a fault of tfwc. Please report it, with the output of a run with TFWC_DEBUG=1.`}`,
    )
    if (process.env.TFWC_DEBUG) say(stack ?? '')
    return 1
  }
}

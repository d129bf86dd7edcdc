import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { isRecord } from 'tfw-project/data'
import { toPath } from 'tfw-project/files'
import { didYouMean } from 'tfw-project/messages'

export interface HostOptions {
  /** A folder of the project, from the site's folder. Default: the project that holds the site. */
  readonly root?: string | URL | undefined
  /** Where the pages go, below the site's base; `/` makes them the whole site. Default: `tfw`. */
  readonly route?: string | undefined
  /** Publish any folder of Markdown as it is. Default: `false`. */
  readonly plain?: boolean | undefined
  /** Also publish the Markdown that no manifest row covers. Default: `false`. */
  readonly all?: boolean | undefined
  /** A missing required source is a warning. Default: `false`. */
  readonly allowMissing?: boolean | undefined
  /** A warning fails the build too. Default: `false`. */
  readonly strict?: boolean | undefined
  /** Link citations in the site's own pages too; `'qualified'` leaves a bare `F1` as text. Default: `false`. */
  readonly citations?: boolean | 'qualified' | undefined
  /** Hold raw HTML to what tfwc's own site allows. Default: `false`. */
  readonly sanitize?: boolean | undefined
  /** Add previews, the cited row's highlight, and who cites each row. Default: `true`. */
  readonly previews?: boolean | undefined
}

export interface CheckedOptions extends HostOptions {
  /** Absolute. */
  readonly root: string
  /** With no slash at either end. */
  readonly route: string
}

type Kind = 'string' | 'boolean' | 'object'

const kinds: Readonly<Record<keyof HostOptions, Kind>> = {
  root: 'string',
  route: 'string',
  plain: 'boolean',
  all: 'boolean',
  allowMissing: 'boolean',
  strict: 'boolean',
  citations: 'boolean',
  sanitize: 'boolean',
  previews: 'boolean',
}

/** Hosts stop only for a throw, and print its stack, which says nothing about bad input. */
export function hostError(message: string): Error {
  return Object.assign(new Error(message), { stack: message })
}

/** `name` is the package's, and `more` are the options that only it has. */
export function checkOptions(
  name: string,
  site: string,
  options: HostOptions,
  more: Readonly<Record<string, Kind>> = {},
): CheckedOptions {
  const refusal = (reason: string): Error => hostError(`${name}: ${reason}`)
  if (!isRecord(options as unknown))
    throw refusal("The options must be an object, such as `{ root: '..' }`.")
  const known = new Map(Object.entries({ ...kinds, ...more }))
  for (const [key, value] of Object.entries(options)) {
    const kind = known.get(key)
    const names = [...known.keys()]
    if (!kind)
      throw refusal(
        `There is no option \`${key}\`.${didYouMean(key, names) || ` Use ${names.join(', ')}.`}`,
      )
    if ((key === 'root' && value instanceof URL) || (key === 'citations' && value === 'qualified'))
      continue
    if (key === 'citations' && typeof value === 'string')
      throw refusal("The option `citations` must be `true`, `false` or `'qualified'`.")
    if (value !== undefined && !(kind === 'object' ? isRecord(value) : typeof value === kind))
      throw refusal(`The option \`${key}\` must be ${kind === 'object' ? 'an' : 'a'} ${kind}.`)
  }
  const root = resolve(site, toPath(options.root ?? '.'))
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw refusal(`\`${root}\` is not a folder. Set \`root\` to the project's, from the site's.`)
  const route = (options.route ?? 'tfw').replace(/^\/+|\/+$/g, '')
  if (route && !route.split('/').every((part) => /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(part)))
    throw refusal('The option `route` must be a path such as `docs/project`, or `/`.')
  return { ...options, root, route }
}

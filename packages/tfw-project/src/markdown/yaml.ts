import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml'
import { limits } from '../files/limits.ts'
import type { Point } from '../messages/finding.ts'
import { lineAt, tooDeepYaml } from './nesting.ts'

export type KeyPath = readonly (string | number)[]

export interface Yaml {
  readonly kind: 'valid'
  readonly value: unknown
  /** Where the key or item at `path` stands, or else its nearest parent. */
  placeOf(path: KeyPath): Point
  /** A scalar as it was typed: `3.10`, not 3.1. */
  spellingOf(path: KeyPath): string | undefined
}

export interface BrokenYaml {
  readonly kind: 'broken'
  readonly reason: string
  readonly place: Point
}

export interface YamlOptions {
  readonly uniqueKeys?: boolean
  /** What a value with a tag that is not YAML's own stands for. */
  readonly resolveTag?: (tag: string, value: unknown) => unknown
}

export function parseYaml(
  text: string,
  { resolveTag, uniqueKeys = true }: YamlOptions = {},
): Yaml | BrokenYaml {
  const broken = (reason: string, line = 1, column = 1): BrokenYaml => {
    return { kind: 'broken', reason, place: { line, column } }
  }
  if (text.length > limits.yamlBytes)
    return broken(`past the size limit of ${limits.yamlBytes} bytes`)
  const deep = tooDeepYaml(text)
  if (deep !== undefined) {
    return broken(`past the nesting limit of ${limits.nesting} levels`, lineAt(text, deep))
  }
  const lineCounter = new LineCounter()
  const document = parseDocument(plainSpaces(text), {
    // The parser's own check takes quadratic time.
    uniqueKeys: false,
    lineCounter,
    logLevel: 'error',
    merge: true,
    prettyErrors: false,
    stringKeys: true,
  })
  const [error] = document.errors
  if (error) {
    const { line, col } = lineCounter.linePos(error.pos[0])
    return broken(error.message, line, col)
  }
  const repeated = uniqueKeys ? repeatedKeyIn(document) : undefined
  if (repeated !== undefined) {
    const { line, col } = lineCounter.linePos(repeated)
    return broken('Map keys must be unique', line, col)
  }
  let value: unknown
  try {
    if (resolveTag)
      visit(document, {
        Value(_, node) {
          if (!node.tag || /^tag:yaml\.org,2002:[a-z]+$/.test(node.tag)) return undefined
          const written = node.toJS(document, { maxAliasCount: limits.yamlAliases })
          const { anchor, range } = node
          return Object.assign(document.createNode(resolveTag(node.tag, written)), {
            anchor,
            range,
          })
        },
      })
    value = document.toJS({ maxAliasCount: limits.yamlAliases })
    // An alias inside its own anchor makes a value with no end.
    if (text.includes('*')) JSON.stringify(value)
  } catch (thrown) {
    const { message } = thrown as Error
    if (/unresolved alias/i.test(message))
      return broken(
        `${message}; quote a value that starts with \`*\``,
        lineAt(text, text.search(/[\s[,]\*/) + 1),
      )
    return broken(`aliases refer to themselves or expand past the limit of ${limits.yamlAliases}`)
  }

  function placeOf(path: KeyPath): Point {
    if (path.length === 0) return { line: 1, column: 1 }
    const parent = document.getIn(path.slice(0, -1), true)
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : document.getIn(path, true)
    if (!isNode(node) || !node.range) return placeOf(path.slice(0, -1))
    const { line, col } = lineCounter.linePos(node.range[0])
    return { line, column: col }
  }

  function spellingOf(path: KeyPath): string | undefined {
    const node = document.getIn(path, true)
    return isScalar(node) ? node.source : undefined
  }

  return { kind: 'valid', value, placeOf, spellingOf }
}

/** The offset of a key that its map has already. */
function repeatedKeyIn(document: Document): number | undefined {
  let offset: number | undefined
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      const keys = items.map(({ key }) => key).filter(isScalar)
      offset = keys.find(({ value }) => seen.size === seen.add(value).size)?.range?.[0]
      return offset === undefined ? undefined : visit.BREAK
    },
  })
  return offset
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Empty where it is no map. */
export function recordOf(value: unknown): Readonly<Record<string, unknown>> {
  return isRecord(value) ? value : {}
}

/** A text or a list, as a list of texts. */
export function textsOf(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string')
}

/** As YAML 1.1 reads it, and as a variable of the environment spells it. */
export function flagOf(value: unknown): boolean | undefined {
  const word = String(value)
  return (
    /^(?:true|yes|on|1)$/i.test(word) || (/^(?:false|no|off|0)$/i.test(word) ? false : undefined)
  )
}

/** Text copied from a web page has no-break spaces where YAML needs plain ones. */
export function plainSpaces(yaml: string): string {
  if (!yaml.includes('\u00A0')) return yaml
  return yaml.replace(/^[ \u00A0]*(?:-[ \u00A0]+)?(?:[^\s:]+:\u00A0)?/gm, (start) =>
    start.replaceAll('\u00A0', ' '),
  )
}

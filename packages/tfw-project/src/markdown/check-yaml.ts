import * as v from 'valibot'
import type { Finding } from '../messages/finding.ts'
import { didYouMean, nearest, suggest } from '../messages/nearest.ts'
import type { RuleId } from '../messages/rules.ts'
import type { Document } from './document.ts'
import { isRecord, type KeyPath, parseYaml, type Yaml, type YamlOptions } from './yaml.ts'

type About = Pick<Finding, 'actual' | 'expected' | 'subject'>

/** A YAML file whose parts are checked against schemas, with faults reported at their lines. */
export interface YamlFile {
  readonly value: unknown
  readonly findings: readonly Finding[]
  placeOf: Yaml['placeOf']
  /** The same file with a list of faults of its own, under another rule. */
  apart(ruleId: RuleId): YamlFile
  fault(path: KeyPath, reason: string, about?: About): void
  /** The value at `path`, unless it has faults. */
  check<Schema extends v.GenericSchema>(
    schema: Schema,
    value: unknown,
    path?: KeyPath,
  ): v.InferOutput<Schema> | undefined
}

/** What we read of valibot's schema objects. */
interface Shape {
  type: string
  wrapped?: Shape
  entries?: Record<string, Shape>
  item?: Shape
  value?: Shape
  options?: unknown[]
}

const booleans: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
}
const aList = Symbol('a list')
const nouns: Record<string, string> = {
  symbol: 'a list',
  Array: 'a list',
  Object: 'keys with values',
  boolean: '`true` or `false`',
  number: 'a number',
  string: 'text',
}

export function readYamlFile(document: Document, ruleId: RuleId, options?: YamlOptions): YamlFile {
  const file = document.path
  const findings = [...document.findings]
  const parsed = parseYaml(document.text, options)
  const yaml = parsed.kind === 'valid' ? parsed : undefined
  if (parsed.kind === 'broken') {
    const reason = `The YAML is not valid: ${parsed.reason}. Fix the file at this line.`
    findings.push({ ruleId, file, place: parsed.place, reason })
  }
  const placeOf = (path: KeyPath) => yaml?.placeOf(path) ?? { line: 1, column: 1 }
  const fault = (path: KeyPath, reason: string, about?: About): void => {
    findings.push({ ruleId, file, place: placeOf(path), reason, ...about })
  }

  /** Read a value as its writer meant it: `yes` is true, `2026` can be a title, no value is no key. */
  function conform(shape: Shape, value: unknown, path: KeyPath): unknown {
    if (shape.wrapped) return value === null ? undefined : conform(shape.wrapped, value, path)
    const isScalar = typeof value !== 'object' && value !== undefined
    const text = isScalar
      ? typeof value === 'string'
        ? value
        : (yaml?.spellingOf(path) ?? String(value))
      : undefined
    if (shape.type === 'string') return text ?? value
    if (shape.type === 'picklist') return text?.trim().toLowerCase() ?? value
    if (shape.type === 'boolean') return booleans[text?.trim().toLowerCase() ?? ''] ?? value
    if (shape.type === 'union') {
      const kind = Array.isArray(value) ? /array/ : isRecord(value) ? /object|record/ : /string/
      const option = (shape.options as Shape[]).find(({ type }) => kind.test(type))
      return option ? conform(option, value, path) : value
    }
    const { item, entries } = shape
    if (item && text !== undefined) return [conform(item, value, path)]
    if (item && Array.isArray(value))
      return value.map((each, index) => conform(item, each, [...path, index]))
    // valibot would take a list for an object.
    if (Array.isArray(value) && (entries || shape.value)) return aList
    if (!isRecord(value)) return value
    if (!entries && !shape.value) return value
    const known = Object.entries(value).flatMap(([key, each]) => {
      const child = entries && Object.hasOwn(entries, key) ? entries[key] : shape.value
      const conformed = child && conform(child, each, [...path, key])
      if (conformed !== undefined) return [[key, conformed]]
      if (!child && shape.type === 'strict_object') {
        const keys = Object.keys(entries ?? {})
        const { hint, expected } = suggest(nearest(key, keys), `Use one of: ${keys.join(', ')}.`)
        fault([...path, key], `Unknown key \`${key}\`. ${hint}`, { actual: key, expected })
      }
      return []
    })
    return Object.fromEntries(known)
  }

  return {
    value: yaml?.value ?? {},
    findings,
    placeOf,
    apart: (other) => readYamlFile(document, other, options),
    fault,
    check(schema, value, path = []) {
      const result = v.safeParse(schema, conform(schema as Shape, value, path))
      for (const issue of result.issues ?? []) {
        const at = [...path, ...(issue.path ?? []).map(({ key }) => key as string | number)]
        const actual = at.findLast((part) => typeof part === 'string')
        // Baselines know a wrong value for a flag by its key and the word `true`.
        const isFlag = issue.type === 'boolean' && issue.input !== undefined
        const subject = isFlag && actual ? [actual, 'true'] : undefined
        fault(at, explain(issue, actual), { actual, subject })
      }
      return result.success ? result.output : undefined
    },
  }
}

function explain(issue: v.BaseIssue<unknown>, key: string | undefined): string {
  const subject = key ? `\`${key}\`` : 'The file'
  if (issue.kind !== 'schema') return `${subject} ${issue.message}.`
  if (issue.input === undefined) return `${subject} is missing. Add it.`
  const choices = issue.expected?.match(/(?<=")[\w.-]+(?=")/g)
  if (choices) {
    const hint = didYouMean(String(issue.input), choices)
    return `${subject} must be one of ${choices.join(', ')}, not ${issue.received}.${hint}`
  }
  const expected = (issue.expected?.match(/\w+/g) ?? []).map((word) => nouns[word] ?? word)
  return `${subject} must hold ${expected.join(' or ')}, not ${nouns[issue.received] ?? issue.received}.`
}

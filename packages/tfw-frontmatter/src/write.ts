import { isDeepStrictEqual } from 'node:util'
import type { Metadata } from 'tfw-project/stage'
import { parseDocument, stringify } from 'yaml'

// MkDocs and Docusaurus read YAML 1.1, where `yes` and `2026-01-02` are not strings.
const style = { compat: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false } as const
const plainWords = /^(?!(?:y|n|yes|no|on|off|true|false|null|e\d+)$)[a-zа-яё][\wа-яё ./—-]*(?<! )$/i

/** The YAML for `data`, given the page's own `yaml`, which holds `own`. Its keys stay as written. */
export function writeYaml(yaml: string, own: Metadata, data: Metadata): string {
  const differing = Object.keys(data).filter(
    (key) => !Object.hasOwn(own, key) || !isDeepStrictEqual(own[key], data[key]),
  )
  if (differing.length === 0) return yaml
  const isBlockMap = !/^(?:#.*\s+)*[\s{]/.test(yaml.replace(/^(?:[ \t]*\r?\n)+/, ''))
  if ((isBlockMap || yaml.trim() === '') && differing.every((key) => !Object.hasOwn(own, key))) {
    return [yaml, ...differing.map((key) => entry(key, data[key]))].filter(Boolean).join('\n')
  }
  // A list that `.meta.yml` adds to must be written again.
  const document = parseDocument(yaml, style)
  for (const key of differing) document.set(key, document.createNode(data[key], { flow: true }))
  return document.toString({ lineWidth: 0, flowCollectionPadding: false }).trimEnd()
}

function entry(key: string, value: unknown): string {
  if ((key !== 'title' && key !== 'source') || typeof value !== 'string')
    return stringify({ [key]: value }, style).trimEnd()
  if (plainWords.test(value)) return `${key}: ${value}`
  // A JSON string is a YAML string, once what YAML can't print is escaped too.
  const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `${key}: ${JSON.stringify(value).replace(/[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, escaped)}`
}

import { stringify } from 'yaml'

const block = /^---[ \t]*\r?\n(?:[\s\S]*?\n)??---[ \t]*(?:\r?\n|$)/

/** A written page with other front matter. Hosts read YAML 1.1, where `yes` is no string. */
export function withFrontMatter(markdown: string, data: Readonly<Record<string, unknown>>): string {
  const yaml = stringify(data, { compat: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false })
  return `---\n${yaml}---\n${markdown.replace(block, '')}`
}

import { readSync } from 'to-vfile'

/** The entries of docs/rules.md by rule id, with links spelt out. The build copies that page. */
export function readRuleEntries(): Map<string, string> {
  const page = String(readSync(new URL('../assets/rules.md', import.meta.url)))
  const entries = page
    .replaceAll('\r\n', '\n')
    .matchAll(/^### (\S+)\n\n([\s\S]*?)\n(?=\n#{2,3} |(?![\s\S]))/gm)
  return new Map(
    Array.from(entries, ([, id = '', text = '']) => [
      id,
      text.replace(/\[([^\]]+)\]\(([\w/-]+\.md[^)]*)\)/g, '$1 (docs/$2)'),
    ]),
  )
}

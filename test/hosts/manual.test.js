import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repository } from './example.js'

const read = (...path) => readFileSync(join(repository, ...path), 'utf8')

test.each(['docusaurus', 'astro', 'mkdocs', 'custom'])(
  'each code block in the manual page for %s is the file that is named above it',
  (host) => {
    const page = read('docs/hosts', `${host}.md`)
    const blocks = [...page.matchAll(/(?:`([^`\s]+)`:\n\n)?^```\w*\n([\s\S]*?)^```$/gm)]
    expect(blocks.length).toBeGreaterThan(0)
    for (const [, path, code] of blocks) {
      expect(path).toContain(`examples/${host}/`)
      // The examples link to the packages, and the manual has their names in a git install.
      expect(code.replaceAll("'tfwc/", "'")).toBe(read(path))
    }
  },
)

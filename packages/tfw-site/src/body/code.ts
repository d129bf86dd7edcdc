// Grammars and the maths library are loaded when a page first needs them.
import { createRequire } from 'node:module'
import type { HLJSApi } from 'highlight.js'

const require = createRequire(import.meta.url)

const aliases: Record<string, string> = {
  'c#': 'csharp',
  'c++': 'cpp',
  bat: 'dos',
  cmd: 'dos',
  console: 'shell',
  cs: 'csharp',
  docker: 'dockerfile',
  golang: 'go',
  h: 'c',
  html: 'xml',
  js: 'javascript',
  jsonc: 'json',
  jsx: 'javascript',
  kt: 'kotlin',
  make: 'makefile',
  md: 'markdown',
  mjs: 'javascript',
  patch: 'diff',
  ps1: 'powershell',
  pwsh: 'powershell',
  py: 'python',
  rb: 'ruby',
  rs: 'rust',
  sh: 'bash',
  svg: 'xml',
  tex: 'latex',
  toml: 'ini',
  ts: 'typescript',
  tsx: 'typescript',
  vue: 'xml',
  yml: 'yaml',
  zsh: 'bash',
}

/** One for each language, or a block's colours would depend on which pages came before it. */
const highlighters = new Map<string, HLJSApi | undefined>()

/** HTML for the code, where its language is known. */
export function highlight(code: string, written: string): string | undefined {
  const name = written.toLowerCase()
  const language = Object.hasOwn(aliases, name) ? (aliases[name] ?? name) : name
  // Some grammars take quadratic time, so a huge block or line stays plain.
  const isHuge = code.length > 50_000 || code.split('\n').some((line) => line.length > 2000)
  if (isHuge || !/^[a-z\d-]+$/.test(language)) return undefined
  if (!highlighters.has(language)) highlighters.set(language, load(language))
  return highlighters.get(language)?.highlight(code, { language, ignoreIllegals: true }).value
}

function load(language: string): HLJSApi | undefined {
  try {
    const grammar = require(`highlight.js/lib/languages/${language}`)
    const highlighter = (require('highlight.js/lib/core') as HLJSApi).newInstance()
    highlighter.registerLanguage(language, grammar)
    return highlighter
  } catch {
    return undefined
  }
}

/** MathML, which needs no script, style sheet or font. Nothing where the formula is wrong. */
export function renderMaths(tex: string, displayMode: boolean): string | undefined {
  try {
    const temml = require('temml') as { renderToString(tex: string, options: object): string }
    return temml.renderToString(tex, { displayMode, throwOnError: true, annotate: true })
  } catch {
    return undefined
  }
}

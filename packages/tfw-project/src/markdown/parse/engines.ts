// The two parsers that the dialect is built on. satteri is many times quicker, and needs a binary.
import { createRequire } from 'node:module'
import type { Root } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { placeBareLinks, rememberTexts } from './bare-links.ts'

export type Engine = (text: string, singleDollarTextMath: boolean) => Root

function satteriEngine({ markdownToMdast }: typeof import('satteri')): Engine {
  const engine: Engine = (text, singleDollarTextMath) =>
    markdownToMdast(text, { features: { math: { singleDollarTextMath } } }) as Root
  // The binary may load only on first use.
  engine('', false)
  return engine
}

function remarkEngine(math?: typeof import('remark-math')): Engine {
  const [double, single] = [false, true].map((singleDollarTextMath) =>
    unified()
      .use(remarkParse)
      .use(rememberTexts)
      .use(remarkGfm)
      .use(remarkFrontmatter, ['yaml', 'toml'])
      .use(math ? [[math.default, { singleDollarTextMath }]] : [])
      .freeze(),
  )
  return (text, isSingle) => placeBareLinks((isSingle ? single : double)?.parse(text) as Root, text)
}

export async function importEngine(
  name: 'satteri' | 'remark',
  onFallback?: () => void,
): Promise<Engine> {
  const remark = async (): Promise<Engine> => remarkEngine(await import('remark-math'))
  if (name === 'remark') return remark()
  try {
    return satteriEngine(await import('satteri'))
  } catch {
    onFallback?.()
    return remark()
  }
}

/**
 * For a plugin, which may have to run synchronously. Node before 20.19 can't require these
 * modules, and gets remark-parse without maths, which defines no id and no heading.
 */
export function requireEngine(): Engine {
  const require = createRequire(import.meta.url)
  try {
    return satteriEngine(require('satteri'))
  } catch {
    try {
      return remarkEngine(require('remark-math'))
    } catch {
      return remarkEngine()
    }
  }
}

// The two parsers that the dialect is built on. satteri is many times quicker, and needs a binary.
import { createRequire } from 'node:module'
import type { Root } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { walk } from '../tree.ts'
import { placeBareLinks, rememberTexts } from './bare-links.ts'

export type Engine = (text: string, singleDollarTextMath: boolean) => Root

function satteriEngine({ markdownToMdast }: typeof import('satteri')): Engine {
  let slow: Engine | undefined
  const engine: Engine = (text, singleDollarTextMath) => {
    const tree = markdownToMdast(text, { features: { math: { singleDollarTextMath } } }) as Root
    if (!hasSpentLinks(tree, text)) return tree
    slow ??= requireRemark()
    return slow(text, singleDollarTextMath)
  }
  // The binary may load only on first use.
  engine('', false)
  return engine
}

/** satteri leaves references as text once they have repeated 100 KB, or the page's size, of URLs. */
function hasSpentLinks(tree: Root, text: string): boolean {
  if (!text.includes(']:')) return false
  const sizes = new Map<string, number>()
  const used: string[] = []
  walk(tree, (node) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') used.push(node.identifier)
    else if (node.type === 'definition' && !sizes.has(node.identifier))
      sizes.set(node.identifier, Buffer.byteLength(node.url + (node.title ?? '')))
  })
  const spent = used.reduce((sum, label) => sum + (sizes.get(label) ?? 0), 0)
  return spent >= Math.max(100_000, text.length)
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

/** Where maths can't be required, as before Node 20.19, it stays text. It defines no id. */
function requireRemark(): Engine {
  try {
    const require = createRequire(import.meta.url)
    return remarkEngine(require('remark-math'))
  } catch {
    return remarkEngine()
  }
}

/** For a plugin, which may have to run synchronously. */
export function requireEngine(): Engine {
  try {
    const require = createRequire(import.meta.url)
    return satteriEngine(require('satteri'))
  } catch {
    return requireRemark()
  }
}

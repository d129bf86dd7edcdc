// node bench/libraries.js [project]: each piece of our own code beside the library that it replaces.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { toHtml } from 'hast-util-to-html'
import { h } from 'hastscript'
import { toHast } from 'mdast-util-to-hast'
import { toString as libraryTextOf } from 'mdast-util-to-string'
import lockfile from 'proper-lockfile'
import { visitParents } from 'unist-util-visit-parents'

import { compile } from '../packages/tfw-compiler/dist/index.js'
import { lock } from '../packages/tfw-compiler/dist/output/lock.js'
import { holdsText, textOf, walk } from '../packages/tfw-project/dist/markdown.js'
import { element } from '../packages/tfw-site/dist/body/element.js'
import { serialize } from '../packages/tfw-site/dist/body/to-html.js'
import { generate } from './generate.js'
import { median } from './measure.js'

const work = mkdtempSync(join(tmpdir(), 'tfwc-bench-'))
const folder = process.argv[2] ?? join(work, 'project')
if (!process.argv[2]) generate(folder, 440)

const { pages } = await compile(folder, { allowMissing: true })
const trees = pages.map(({ tree }) => tree)
const hast = trees.map((tree) => toHast(tree))

function nodesOf(tree, keep) {
  const nodes = []
  walk(tree, (node) => void (keep(node) && nodes.push(node)))
  return nodes
}

const blocks = trees.flatMap((tree) => nodesOf(tree, holdsText))
const elements = hast.flatMap((tree) => nodesOf(tree, ({ type }) => type === 'element'))

/** A process takes the lock and is killed; the time is that of the next one's wait. */
async function afterKill(take, script) {
  const path = join(mkdtempSync(join(work, 'lock-')), 'site')
  const killed = `${script(JSON.stringify(path))}; process.kill(process.pid, 'SIGKILL')`
  spawnSync(process.execPath, ['--input-type=module', '--eval', killed], {
    cwd: new URL('.', import.meta.url),
  })
  const start = performance.now()
  const release = await take(path)
  const waited = performance.now() - start
  await release()
  return waited
}

const timed = (pass) => () => {
  const start = performance.now()
  pass()
  return performance.now() - start
}
const lockOptions = {
  realpath: false,
  stale: 5000,
  retries: { retries: 400, factor: 1, minTimeout: 40 },
}
const nothing = () => undefined
const contests = {
  'A walk over every tree | unist-util-visit-parents': [walk, visitParents].map((visit) =>
    timed(() => trees.map((tree) => visit(tree, nothing))),
  ),
  'The text of every block | mdast-util-to-string': [textOf, libraryTextOf].map((read) =>
    timed(() => blocks.map((block) => read(block))),
  ),

  'Making every element | hastscript': [element, h].map((make) =>
    timed(() => elements.map((each) => make(each.tagName, each.properties, each.children))),
  ),
  'Writing every page as HTML | hast-util-to-html': [serialize, toHtml].map((write) =>
    timed(() => hast.map((tree) => write(tree))),
  ),
  'The output lock, after a killed build | proper-lockfile': [
    () =>
      afterKill(
        lock,
        (path) =>
          `await (await import('../packages/tfw-compiler/dist/output/lock.js')).lock(${path})`,
      ),
    () =>
      afterKill(
        (path) => lockfile.lock(path, lockOptions),
        (path) => `await (await import('proper-lockfile')).lock(${path}, { realpath: false })`,
      ),
  ],
}

console.log('| Work | Library | Ours, ms | Library, ms |\n|-|-|-|-|')
for (const [name, pair] of Object.entries(contests)) {
  const times = [[], []]
  for (let run = 0; run < 3; run++)
    for (const [side, measure] of pair.entries()) times[side].push(await measure())
  console.log(`| ${name} | ${times.map((each) => Math.round(median(each))).join(' | ')} |`)
}
rmSync(work, { recursive: true, force: true })

// node bench/run.js [project] [--pages 440] [--runs 5] [--scale 10] [--no-peers] [--shapes] [--editor]
//   [--commands] [--against <commit>] [--show D1]
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chromiumPath, launch } from '../test/support/browser.js'
import { timeCommands } from './commands.js'
import { generate } from './generate.js'
import { timeEdits, timeSearch } from './in-browser.js'
import { timeEditor } from './in-editor.js'
import { median, timeProcess } from './measure.js'
import { prepareHugo } from './peers.js'
import { shapes } from './shapes.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pages: { type: 'string', default: '440' },
    runs: { type: 'string', default: '5' },
    scale: { type: 'string', default: '10' },
    'no-peers': { type: 'boolean' },
    shapes: { type: 'boolean' },
    editor: { type: 'boolean' },
    commands: { type: 'boolean' },
    against: { type: 'string' },
    show: { type: 'string', default: 'D1' },
  },
})
const [runs, scale] = [Number(values.runs), Number(values.scale)]
const own = (path) => fileURLToPath(new URL(path, import.meta.url))
const bin = own('../dist/cli/tfwc.js')
const work = mkdtempSync(join(tmpdir(), 'tfwc-bench-'))
const at = (name) => join(work, name)
process.env.XDG_CACHE_HOME = at('cache')
const tfwc = (...args) =>
  timeProcess(process.execPath, [bin, ...args, '--allow-missing', '--no-cache'])
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)
const head = (...cells) => console.log(`\n| ${cells.join(' | ')} |\n${'|-'.repeat(cells.length)}|`)

function prepare() {
  if (positionals[0]) {
    // A copy, since edits are timed too.
    cpSync(resolve(positionals[0]), at('project'), {
      recursive: true,
      filter: (path) => !/node_modules|\.git$/.test(path),
    })
    for (const path of ['', ...readdirSync(at('project'), { recursive: true })])
      chmodSync(join(at('project'), path), 0o755)
  } else generate(at('project'), Number(values.pages))
  const pages = pagesOf('project')
  if (scale > 1) generate(at('large'), pages.length * scale)
  tfwc('build', at('project'), '--format', 'markdown', '--out', at('markdown'))
  prepareHugo(at('markdown'), at('hugo'))
  return pages
}

/** Source pages, the most citing first. */
function pagesOf(name) {
  const graph = JSON.parse(tfwc('graph', at(name)).stdout)
  const counts = new Map()
  for (const { source } of graph.citations) counts.set(source, (counts.get(source) ?? 0) + 1)
  const pages = graph.pages
    .filter(({ source }) => source)
    .map((page) => ({ ...page, citations: counts.get(page.source) ?? 0 }))
  return pages.sort((left, right) => right.citations - left.citations)
}

/** Each shape at its size and at ten times that, in turns. */
function timeShapes() {
  head('Shape', 'Size', 'Seconds', 'At ten times the size', 'Ratio')
  for (const [index, { name, size, files }] of shapes.entries()) {
    const folders = [size, size * 10].map((count) => {
      const folder = at(`shape-${index}-${count}`)
      for (const [path, text] of Object.entries({
        'README.md': '',
        'KNOWLEDGE.md': '',
        ...files(count),
      })) {
        mkdirSync(dirname(join(folder, path)), { recursive: true })
        writeFileSync(join(folder, path), text)
      }
      return folder
    })
    const all = Array.from({ length: runs }, () =>
      folders.map((folder) => {
        rmSync(at('out-shape'), { recursive: true, force: true })
        return tfwc('build', folder, '--out', at('out-shape')).seconds
      }),
    )
    const [small, large] = [0, 1].map((side) => median(all.map((pair) => pair[side])))
    row(name, size, small.toFixed(2), large.toFixed(2), `${(large / small).toFixed(1)}×`)
  }
}

function timeStages(pages) {
  const stage = (...args) =>
    median(
      Array.from({ length: runs }, () =>
        Number(timeProcess(process.execPath, [own('stages.js'), ...args]).stdout),
      ),
    ).toFixed(2)
  head('Stages, from a cold start', 'Seconds')
  for (const { source, citations } of [pages[pages.length >> 1], pages[0]])
    row(
      `\`remarkTfwRefs\` on a page with ${citations} citations`,
      stage('one', at('project'), source),
    )
  row('The preset on all pages, parsing apart', stage('all', at('project')))
}

async function timeReader(name, browser) {
  const pages = pagesOf(name)
  const [usual, heaviest] = await timeEdits(
    browser,
    bin,
    at(name),
    [pages[pages.length >> 1], pages[0]],
    runs,
  )
  const search = await timeSearch(browser, at(`out-${name}`))
  row(
    pages.length,
    ...[
      usual,
      heaviest,
      search.firstMilliseconds,
      search.kilobytes,
      search.key,
      search.slowestKey,
    ].map(Math.round),
  )
}

/** Beside `check`, which an author would otherwise run to learn the same. */
async function timeLanguageServer() {
  head(
    'Pages',
    'Citations in the page',
    '`tfwc check`, ms',
    'First diagnostics, ms',
    'After a key',
    'Slowest key',
    'Hover',
    'Completion',
    'Slowest completion',
  )
  for (const name of scale > 1 ? ['project', 'large'] : ['project']) {
    const pages = pagesOf(name)
    const check = tfwc('check', at(name)).seconds * 1000
    for (const { source, citations } of [pages[pages.length >> 1], pages[0]]) {
      const times = await timeEditor(bin, at(name), source, runs)
      row(pages.length, citations, ...[check, ...times].map(Math.round))
    }
  }
}

async function timeAll() {
  const pages = prepare()
  console.log(
    `${pages.length} pages; median of ${runs}; Node ${process.version}; ${cpus().length} cores, ${cpus()[0].model}`,
  )
  if (!values.commands) await timeLanguageServer()
  if (values.editor) return
  timeCommands({ bin, at, pages, values, row, head })
  if (values.commands) return
  timeStages(pages)
  if (chromiumPath) {
    const browser = await launch()
    head(
      'Pages',
      'Edit of a usual page, ms',
      'Edit of the most citing page, ms',
      'First results, ms',
      'Fetched for them, KB gzipped',
      'Later key, ms',
      'Slowest key, ms',
    )
    for (const name of scale > 1 ? ['project', 'large'] : ['project'])
      await timeReader(name, browser)
    await browser.close()
  } else console.log('\nNo Chromium was found, so edits and search were not timed.')
}

try {
  if (values.shapes) timeShapes()
  else await timeAll()
} finally {
  rmSync(work, { recursive: true, force: true })
}

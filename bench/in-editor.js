// The language server, timed from the editor's side.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startEditor, uriOf } from '../test/support/editor.js'
import { median } from './measure.js'

const typed = 'See D1 and '

async function time(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** One new server: its first diagnostics, then a line typed at the page's end, right after that. */
async function timeOnce(bin, root, source) {
  const uri = uriOf(join(root, source))
  const text = `${readFileSync(join(root, source), 'utf8')}\n\n`
  const line = text.split('\n').length - 1
  let editor
  const first = await time(async () => {
    editor = await startEditor([bin, 'lsp', '--stdio'], [root])
    editor.open(uri, text)
    await editor.next(uri)
  })
  const keys = []
  const hovers = []
  const completions = []
  for (const [character, letter] of [...typed].entries()) {
    const [start, position] = [character, character + 1].map((each) => ({ line, character: each }))
    const ask = (method) =>
      editor.ask(`textDocument/${method}`, { textDocument: { uri }, position })
    keys.push(
      await time(() =>
        Promise.all([editor.next(uri), editor.change(uri, letter, { start, end: start })]),
      ),
    )
    completions.push(await time(() => ask('completion')))
    if (letter === '1') hovers.push(await time(() => ask('hover')))
  }
  await editor.stop()
  return [
    first,
    median(keys),
    Math.max(...keys),
    ...hovers,
    median(completions),
    Math.max(...completions),
  ]
}

export async function timeEditor(bin, root, source, runs) {
  const all = []
  for (let run = 0; run < runs; run++) all.push(await timeOnce(bin, root, source))
  return all[0].map((_, at) => median(all.map((each) => each[at])))
}

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { startEditor, uriOf } from '../support/editor.js'
import { onDisk, repository, tfw } from '../support/projects.js'
import { run } from '../support/run.js'

test('the .vsix holds a server that runs with nothing beside it, and no native code', async () => {
  const file = join(onDisk(), 'tfwc.vsix')
  const packed = await run(process.execPath, [join(repository, 'editors/vscode/pack.js'), file])
  expect(packed.code, packed.stderr).toBe(0)
  const files = unzipSync(readFileSync(file))
  expect(Object.keys(files).filter((path) => path.endsWith('.node'))).toEqual([])
  const extension = join(onDisk(files), 'extension')
  const { main } = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'))
  expect(readFileSync(join(extension, main), 'utf8')).toContain('"server.cjs"')

  const root = onDisk(tfw())
  const uri = uriOf(join(root, 'README.md'))
  const editor = await startEditor(
    ['--no-warnings', join(extension, 'server.cjs'), '--stdio'],
    [root],
  )
  editor.open(uri, '😀 D24 и TD-9')
  expect(await editor.next(uri)).toMatchObject([{ range: { start: { character: 9 } } }])
  const position = { line: 0, character: 4 }
  const { contents } = await editor.ask('textDocument/hover', { textDocument: { uri }, position })
  expect(contents.value).toContain('about d24')
  await editor.stop()
})

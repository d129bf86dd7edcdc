// The language server in a real editor, set up with the manual's lines.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bin, onDisk, readTree, repository, run, table, tfw } from '#testing'
import { neovim, neovimNote } from './support/neovim.js'

test.skipIf(!neovim)(
  `Neovim checks, fixes, previews, follows and renames${neovimNote}`,
  async () => {
    const manual = readFileSync(join(repository, 'docs/editors.md'), 'utf8')
    const command = [process.execPath, bin].map((each) => JSON.stringify(each)).join(', ')
    const home = onDisk({
      'init.lua': /```lua\r?\n(.*?)```/s.exec(manual)[1].replace("{ 'tfwc',", `{ ${command},`),
      'steps.lua': readFileSync(join(repository, 'test/neovim.lua')),
    })
    const cwd = onDisk(
      tfw({
        'knowledge/crlf.md': '# Notes\r\n\r\n😀 Ещё D24.\r\n',
        'tasks/APP-1/RES.md': `${table('D24')}Ours is D24.`,
      }),
    )
    const before = readTree(cwd)
    const env = { REPORT: join(home, 'report.json'), XDG_STATE_HOME: home, XDG_CACHE_HOME: home }
    const args = [
      '--headless',
      '-n',
      '-i',
      'NONE',
      '-u',
      join(home, 'init.lua'),
      '-S',
      join(home, 'steps.lua'),
    ]
    await run(neovim, args, { cwd, env })

    expect(JSON.parse(readFileSync(env.REPORT, 'utf8'))).toEqual({
      underlined: '[это](KNOWLEGDE.md)',
      fixed: '😀 Мы помним D24 и [это](KNOWLEDGE.md).',
      hover: expect.stringMatching(/What.*about d24/),
      definition: '| D24 | about d24 |',
    })
    expect(readTree(cwd)).toEqual({
      ...before,
      'README.md': '😀 Мы помним D30 и [это](KNOWLEDGE.md).\n',
      'KNOWLEDGE.md': before['KNOWLEDGE.md'].replace('D24', 'D30'),
      'knowledge/crlf.md': '# Notes\r\n\r\n😀 Ещё D30.\r\n',
    })
  },
)

import { readFileSync } from 'node:fs'
import { compile } from 'tfw-compiler'
import { expect, test } from 'vitest'
import { onDisk, tfwc } from '#testing'
import { faults } from './faults.js'

/** Release 1 wrote it for `faults`. It is never written again. */
const stored = readFileSync(new URL('baseline-v1.json', import.meta.url), 'utf8')

test('a baseline of release 1 still accepts each of its findings', async () => {
  const found = async (files) => {
    const { stdout } = await tfwc(['check', '--reporter', 'json'], { cwd: onDisk(files) })
    return JSON.parse(stdout).messages
  }
  const accepted = JSON.parse(stored).findings.reduce((sum, { count }) => sum + count, 0)
  expect(await found(faults)).toHaveLength(accepted)
  expect(await found({ ...faults, 'tfwc-baseline.json': stored })).toEqual([])
})

test('a message has the name at fault, and what may be meant, as data', async () => {
  const { messages } = await compile(faults)
  const said = messages.map(({ ruleId, actual, expected }) => `${ruleId} ${actual} ${expected}`)
  expect(said).toEqual(
    expect.arrayContaining([
      'unresolved-citation TD-9 TD-1',
      'unresolved-citation ONB APP-1 HL APP-1',
      'missing-spot §7 §1',
      'ambiguous-citation RF APP-1 RF__PhaseA.md,RF__PhaseB.md',
      'broken-anchor #knowlege #knowledge',
      'mended-link knowledge.md KNOWLEDGE.md',
      'broken-link gone.md undefined',
      'unmatched-menu-entry proces.md process.md',
      'invalid-menu titel title',
    ]),
  )
})

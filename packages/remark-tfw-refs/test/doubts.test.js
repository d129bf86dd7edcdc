// Citations that look as if they meant one place, and mean another.
import { expect, test } from 'vitest'
import { citeWith } from './project.js'

const last = (page, text, changes = {}) => citeWith(changes, text, page).split(' | ').at(-1)

test("NS1 is a heading of the project's README, else of the framework's", () => {
  const philosophy = { '.tfw/README.md': '## NS1 — Traces\n## NS2 — Values\n' }
  expect(citeWith({ ...philosophy, readme: '## NS1 — Tides\n' }, 'NS1, NS2, NS3', 'rf')).toBe(
    'NS1 → readme#ns1 | NS2 → .tfw/README.md#ns2',
  )
})

test("from a phase, a bare DoF is not the task's", () => {
  const hl4 = '## 6. Definition of Failure\n\n1. Late\n'
  expect(last('rfB', 'DoF-1, DoF 1', { hl4 })).toBe('')
  expect(last('rfB', 'HL DoF 1', { hl4 })).toBe('DoF 1 → hl4#dof-1')
})

// What a writer does in VS Code, and what they see. Each step waits for what it leads to.
import { basename } from 'node:path'
import { expect, vi } from 'vitest'

/** As `expect.poll`, which a hook can't use. */
export const until = (look, wanted) =>
  vi.waitFor(async () => expect(await look()).toEqual(wanted), { timeout: 60_000 })

export function workbenchOf(page) {
  const { keyboard } = page
  const editor = page.locator('.editor-instance .monaco-editor')
  const picker = page.locator('.quick-input-widget')
  const renameBox = page.locator('.rename-box input:focus')
  const textsOf = async (locator) =>
    (await locator.allTextContents()).map((text) => text.replaceAll('\u00a0', ' '))

  /** Type into the box of Ctrl+P, and take its first row once that says `row`. */
  async function pick(query, row) {
    await keyboard.press('Control+P')
    await picker.locator('input').fill(query)
    await picker.locator('.monaco-list-row.focused', { hasText: row }).waitFor()
    await keyboard.press('Enter')
  }
  const command = (name) => pick(`>${name}`, name)

  return {
    keyboard,
    command,
    renameBox,
    async open(path, line = 1, column = 1) {
      const name = basename(path)
      await pick(`${path}:${line}:${column}`, name)
      await page.locator('.tab.active', { hasText: name }).waitFor()
      await editor.and(page.locator('.focused')).waitFor()
      await page.locator('.statusbar', { hasText: `Ln ${line}, Col ${column}` }).waitFor()
    },
    /** Those on the screen, from the top. */
    lines: () =>
      editor
        .locator('.view-lines > .view-line')
        .evaluateAll((all) =>
          all
            .sort((left, right) => left.offsetTop - right.offsetTop)
            .map(({ textContent }) => textContent.replaceAll('\u00a0', ' ')),
        ),
    async clear() {
      for (const key of ['Escape', 'Control+A', 'Delete']) await keyboard.press(key)
      await until(this.lines, [''])
    },
    suggestions: () =>
      textsOf(page.locator('.suggest-widget.visible .monaco-list-row .label-name')),
    chosen: () => textsOf(page.locator('.suggest-widget.visible .focused .label-name')),
    notifications: async () =>
      (await textsOf(page.locator('.notification-list-item-message'))).join('\n'),
    async dismiss() {
      await keyboard.press('Escape')
      if (await this.notifications()) await command('Notifications: Clear All Notifications')
      await until(this.notifications, '')
    },
    unsaved: () => textsOf(page.locator('.tab.dirty .label-name')),
    async rename(name) {
      await keyboard.press('F2')
      await renameBox.fill(name)
      await keyboard.press('Enter')
    },
  }
}

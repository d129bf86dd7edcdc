// Code, tabs, diagrams and wide tables.
import { loadScript } from './load.ts'
import { all, anchorOf, create, themeUrl, words } from './page.ts'

export function addCopyButtons(): void {
  for (const pre of all('article pre')) {
    const button = create('button', { class: 'copy', type: 'button' }, words.copy)
    button.addEventListener('click', async () => {
      // With no clipboard to write to, the selection is there to copy by hand.
      if (!navigator.clipboard) return getSelection()?.selectAllChildren(pre)
      await navigator.clipboard.writeText(pre.textContent?.replace(/\n$/, '') ?? '')
      button.textContent = words.copied
      setTimeout(() => button.replaceChildren(words.copy), 1500)
    })
    const box = create('div', { class: 'code' })
    pre.replaceWith(box)
    box.append(pre, button)
  }
}

/** What scrolls sideways must be reachable by the keyboard. */
export function focusScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries)
      if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0')
  })
  for (const box of all('article :is(.table, pre, .maths)')) observer.observe(box)
}

export function setUpTabs(): void {
  for (const first of all('article .tab').filter(
    (tab) => tab.matches('.first') || !tab.previousElementSibling?.matches('.tab'),
  )) {
    const panels = [first]
    for (
      let next = first.nextElementSibling;
      next?.matches('.tab:not(.first)');
      next = next.nextElementSibling
    )
      panels.push(next as HTMLElement)
    const tabs = panels.map((panel) =>
      create('button', { role: 'tab', type: 'button' }, panel.firstElementChild?.textContent ?? ''),
    )
    const choose = (chosen: number): void => {
      for (const [index, tab] of tabs.entries()) {
        tab.ariaSelected = String(index === chosen)
        tab.tabIndex = index === chosen ? 0 : -1
        panels[index]?.toggleAttribute('hidden', index !== chosen)
      }
    }
    const reveal = (): void => {
      const at = panels.findIndex((panel) =>
        panel.contains(document.getElementById(anchorOf(location))),
      )
      if (at < 0) return
      choose(at)
      document.getElementById(anchorOf(location))?.scrollIntoView()
    }
    for (const [index, tab] of tabs.entries()) {
      Object.assign(panels[index] ?? {}, { role: 'tabpanel', ariaLabel: tab.textContent })
      tab.addEventListener('click', () => choose(index))
      tab.addEventListener('keydown', ({ key }) => {
        const next =
          (index + tabs.length + Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')) %
          tabs.length
        choose(next)
        tabs[next]?.focus()
      })
    }
    first.before(create('div', { class: 'tabs', role: 'tablist' }, ...tabs))
    choose(
      Math.max(
        0,
        panels.findIndex((panel) => panel.matches('.chosen')),
      ),
    )
    addEventListener('hashchange', reveal)
    reveal()
  }
}

interface Mermaid {
  initialize(options: object): void
  render(id: string, text: string): Promise<{ svg: string }>
}

let drawn = 0

export async function drawDiagrams(): Promise<void> {
  const blocks = all('article code.language-mermaid')
  if (blocks.length === 0) return
  if (!('mermaid' in window)) await loadScript(themeUrl('mermaid.js'))
  const { mermaid } = window as unknown as { mermaid: Mermaid }
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: isDark() ? 'dark' : 'neutral',
  })
  for (const code of blocks) {
    const box = code.closest<HTMLElement>('.code')
    // A diagram with a fault stays as its code.
    const result = await mermaid
      .render(`tfw-diagram-${drawn++}`, code.textContent ?? '')
      .catch(() => undefined)
    if (!box || !result) continue
    if (box.hidden) box.nextElementSibling?.remove()
    const figure = create('div', { class: 'diagram' })
    figure.innerHTML = result.svg
    box.after(figure)
    box.hidden = true
  }
}

export function isDark(): boolean {
  const { theme } = document.documentElement.dataset
  return theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
}

// Code, tabs and wide tables.
import { all, anchorOf, create, words } from './page.ts'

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

/** What scrolls sideways must be reachable by the keyboard. A table that needn't can pin its header. */
export function focusScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const scrolls = target.scrollWidth > target.clientWidth
      if (scrolls) target.setAttribute('tabindex', '0')
      target.classList.toggle('fits', !scrolls)
    }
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
      create(
        'button',
        { role: 'tab', type: 'button' },
        ...(panel.firstElementChild?.cloneNode(true).childNodes ?? []),
      ),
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

import { all, anchorOf } from './page.ts'

/** The table of contents marks the section that is being read. */
export function setUpContents(): void {
  const details = document.querySelector<HTMLDetailsElement>('.toc details')
  const box = details?.parentElement
  if (!details || !box) return
  const links = all<HTMLAnchorElement>('a', details)
  const isColumn = (): boolean => getComputedStyle(box).getPropertyValue('--column').trim() === '1'
  let wasColumn: boolean | undefined
  let current: HTMLElement | undefined

  function update(): void {
    if (!details || !box) return
    if (wasColumn !== isColumn()) details.open = isColumn()
    wasColumn = isColumn()
    const isAtEnd =
      scrollY > 0 && innerHeight + scrollY >= document.documentElement.scrollHeight - 2
    const link = links.findLast(
      (each) =>
        (document.getElementById(anchorOf(each))?.getBoundingClientRect().top ?? innerHeight) <
        (isAtEnd ? innerHeight : 140),
    )
    if (link === current) return
    current?.removeAttribute('aria-current')
    link?.setAttribute('aria-current', 'location')
    current = link
    if (link && wasColumn) box.scrollTop = link.offsetTop - box.clientHeight / 2
  }

  for (const name of ['scroll', 'resize'])
    addEventListener(name, () => requestAnimationFrame(update), { passive: true })
  details.addEventListener('click', (event) => {
    if (!wasColumn && (event.target as Element).closest('a')) details.open = false
  })
  update()
}

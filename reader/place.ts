const margin = 12

/** Below the link where there is room, else above it, and clear of the site's header. */
export function place(card: HTMLElement, link: Element): void {
  const box = link.getBoundingClientRect()
  const header = document.querySelector<HTMLElement>('.navbar, header')?.offsetHeight ?? 0
  const [above, below] = [box.top - header - margin * 2, innerHeight - box.bottom - margin * 2]
  const goesBelow = card.offsetHeight <= below || below >= above
  const room = goesBelow ? below : above
  if (room < card.offsetHeight) card.style.maxHeight = `${room}px`
  const left = Math.max(
    margin,
    Math.min(box.left - margin, document.documentElement.clientWidth - card.offsetWidth - margin),
  )
  card.style.left = `${left + scrollX}px`
  card.style.top = `${scrollY + (goesBelow ? box.bottom + 6 : box.top - card.offsetHeight - 6)}px`
  if (card.scrollHeight > card.clientHeight) card.tabIndex = 0
}

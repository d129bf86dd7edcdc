import { create } from './page.ts'
import { contentFor } from './preview-content.ts'

const delay = { show: 180, hide: 220 }

/** A card beside a citation: on hover, on focus, and on the first tap. */
export function setUpPreviews(): void {
  const card = create('aside', { class: 'preview', id: 'tfw-preview', role: 'tooltip', hidden: '' })
  document.body.append(card)
  let owner: HTMLAnchorElement | undefined
  let timer: number | undefined
  let isTouch = false

  const linkAt = ({ target }: Event): HTMLAnchorElement | undefined => {
    const link =
      target instanceof Element
        ? target.closest<HTMLAnchorElement>('article :is(a.cite, a.cited)')
        : null
    return link?.origin === location.origin || link?.protocol === 'file:'
      ? (link ?? undefined)
      : undefined
  }
  const later = (action: () => void, milliseconds: number): void => {
    clearTimeout(timer)
    timer = setTimeout(action, milliseconds)
  }

  function hide(): void {
    clearTimeout(timer)
    owner?.removeAttribute('aria-describedby')
    owner = undefined
    card.hidden = true
  }

  async function show(link: HTMLAnchorElement): Promise<boolean> {
    hide()
    owner = link
    const content = await contentFor(link).catch(() => undefined)
    if (owner !== link || !content) return owner !== link
    card.replaceChildren(...content)
    card.hidden = false
    link.setAttribute('aria-describedby', card.id)
    place(card, link)
    return true
  }

  document.addEventListener('pointerdown', (event) => {
    isTouch = event.pointerType === 'touch'
    if (!linkAt(event) && !card.contains(event.target as Node)) hide()
  })
  document.addEventListener('pointerover', (event) => {
    if (event.pointerType === 'touch') return
    const link = linkAt(event)
    if ((link && link === owner) || card.contains(event.target as Node)) clearTimeout(timer)
    else if (link) later(() => show(link), delay.show)
    else later(hide, delay.hide)
  })
  document.addEventListener('focusin', (event) => {
    const link = linkAt(event)
    if (link?.matches(':focus-visible')) show(link)
    else if (!link && !card.contains(event.target as Node)) hide()
  })
  document.addEventListener('click', async (event) => {
    const link = linkAt(event)
    if (!link || !isTouch || link === owner) {
      if (link || (event.target as Element).closest('.preview a')) hide()
      return
    }
    event.preventDefault()
    if (!(await show(link))) location.assign(link.href)
  })
  document.addEventListener('keydown', ({ key }) => {
    isTouch = false
    if (key === 'Escape') hide()
  })
}

/** Below the link where there is room, else above it. */
function place(card: HTMLElement, link: HTMLElement): void {
  const box = link.getBoundingClientRect()
  const margin = 12
  const header = document.querySelector('header')?.offsetHeight ?? 0
  const [above, below] = [box.top - header - margin * 2, innerHeight - box.bottom - margin * 2]
  card.style.maxHeight = ''
  const goesBelow = card.offsetHeight <= below || below >= above
  card.style.maxHeight = `${Math.min(card.offsetHeight, goesBelow ? below : above)}px`
  const left = Math.max(
    margin,
    Math.min(box.left - margin, document.documentElement.clientWidth - card.offsetWidth - margin),
  )
  card.style.left = `${left + scrollX}px`
  card.style.top = `${scrollY + (goesBelow ? box.bottom + 6 : box.top - card.offsetHeight - 6)}px`
  card.scrollTop = 0
  if (card.scrollHeight > card.clientHeight) card.tabIndex = 0
}

// Cards beside citations: on hover, on focus, and on the first tap. A link in a card opens another.
import { badge, contentFor, type Theme } from './content.ts'
import { all, create } from './dom.ts'
import { place } from './place.ts'
import { strings } from './strings.ts'

const delay = { show: 180, hide: 220 }

interface Open {
  readonly link: HTMLElement
  /** Not yet in the page while its content loads. */
  readonly card: HTMLElement
}

/** Returns a function that closes every card. */
export function setUpPreviews(theme: Theme): () => void {
  const stack: Open[] = []
  const previewed = `${theme.citation}, ${badge}, .preview-more, .tfw-preview .tfw-backlinks a`
  let timer: number | undefined
  let isTouch = false
  let isReturning = false

  function linkAt({ target }: Event): HTMLElement | undefined {
    const link = target instanceof Element ? target.closest<HTMLElement>(previewed) : null
    const url = link && new URL(link.getAttribute('href') ?? '', location.href)
    return link && (url?.origin === location.origin || url?.protocol === 'file:') ? link : undefined
  }
  /** How many cards must stay open for this node to be seen. */
  const depthOf = (node: EventTarget | null): number =>
    stack.findIndex(({ card }) => card.contains(node as Node)) + 1
  const isOpen = (link: HTMLElement | undefined): boolean =>
    stack.some((each) => each.link === link)

  function later(action: () => void, milliseconds: number): void {
    clearTimeout(timer)
    timer = setTimeout(action, milliseconds)
  }

  function closeFrom(depth: number): void {
    clearTimeout(timer)
    for (const { link, card } of stack.splice(depth)) {
      link.removeAttribute('aria-describedby')
      card.remove()
    }
  }

  /** False where there is nothing to show. */
  async function show(link: HTMLElement, hint?: string): Promise<boolean> {
    closeFrom(depthOf(link))
    const id = `tfw-preview${stack.length || ''}`
    const open = { link, card: create('aside', { class: theme.cardClass, id, role: 'tooltip' }) }
    stack.push(open)
    const content = await contentFor(link, theme).catch(() => undefined)
    if (!stack.includes(open) || !content) return !stack.includes(open)
    open.card.append(
      ...content,
      ...(hint ? [create('small', { class: 'preview-hint' }, hint)] : []),
    )
    document.body.append(open.card)
    link.setAttribute('aria-describedby', id)
    place(open.card, link)
    return true
  }

  /** Close the card that has the focus, and give that back to its link. */
  function leave(depth: number): void {
    const link = stack[depth - 1]?.link
    closeFrom(depth - 1)
    isReturning = true
    link?.focus()
    isReturning = false
  }

  function onKey(event: KeyboardEvent): void {
    isTouch = false
    const { key, target, shiftKey } = event
    const depth = depthOf(target)
    const next = stack[depth]
    if (key === 'Escape' && depth > 0 && !next) leave(depth)
    else if (key === 'Escape') closeFrom(depth)
    else if (key === 'ArrowDown' && next?.link === target && next.card.isConnected) {
      event.preventDefault()
      // A tooltip may hold nothing that takes the focus.
      next.card.setAttribute('role', 'dialog')
      next.card.setAttribute('aria-label', next.card.firstChild?.textContent ?? '')
      isReturning = true
      next.card.querySelector<HTMLElement>('a[href]')?.focus()
      isReturning = false
    } else if (key === 'Tab' && depth > 0) {
      const links = all('a[href]', stack[depth - 1]?.card)
      if (target !== links.at(shiftKey ? 0 : -1)) return
      // Forwards, the browser then goes on from the link.
      if (shiftKey) event.preventDefault()
      leave(depth)
    }
  }

  document.addEventListener('pointerdown', (event) => {
    isTouch = event.pointerType === 'touch'
    if (!isOpen(linkAt(event))) closeFrom(depthOf(event.target))
  })
  document.addEventListener('pointerover', (event) => {
    if (event.pointerType === 'touch') return
    const link = linkAt(event)
    const depth = depthOf(event.target)
    if (isOpen(link)) later(() => closeFrom(depth + 1), delay.hide)
    else if (link) later(() => show(link), delay.show)
    else later(() => closeFrom(Math.max(depth, depthOf(document.activeElement))), delay.hide)
  })
  document.addEventListener('focusin', (event) => {
    const link = linkAt(event)
    if (link?.matches(':focus-visible') && !isReturning) show(link, strings().enter)
    else if (!link) closeFrom(depthOf(event.target))
  })
  // Captured, so that a host's router sees a first tap as handled.
  document.addEventListener(
    'click',
    async (event) => {
      const link = linkAt(event)
      if (link && isTouch && !isOpen(link)) {
        event.preventDefault()
        if (!(await show(link))) location.assign(link.getAttribute('href') ?? '')
      } else if (event.target instanceof Element && event.target.closest('a'))
        // A link that has left the page is not followed.
        setTimeout(() => closeFrom(0))
    },
    true,
  )
  document.addEventListener('keydown', onKey)
  return () => closeFrom(0)
}

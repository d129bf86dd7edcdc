import { loadScript } from './load.ts'
import { all, create, themeUrl, words } from './page.ts'

interface Mermaid {
  initialize(options: object): void
  render(id: string, text: string): Promise<{ svg: string }>
}

let drawn = 0
let drawing = Promise.resolve()

/** One run at a time, since Mermaid's theme is global. */
export function drawDiagrams(): void {
  const blocks = all('article code.language-mermaid')
  if (blocks.length > 0) drawing = drawing.then(() => drawAll(blocks))
}

async function drawAll(blocks: readonly HTMLElement[]): Promise<void> {
  if (!('mermaid' in window)) await loadScript(themeUrl('mermaid.js')).catch(() => undefined)
  for (const code of blocks) {
    const box = code.closest<HTMLElement>('.code')
    const figure = await figureOf(code.textContent ?? '').catch((error: unknown) => {
      const reason = String(error instanceof Error ? error.message : error).split('\n')[0] ?? ''
      return create(
        'p',
        { class: 'undrawn' },
        `${words.undrawn} `,
        create('code', {}, reason.slice(0, 80)),
      )
    })
    if (!box) continue
    if (box.previousElementSibling?.matches('.diagram, .undrawn'))
      box.previousElementSibling.remove()
    box.before(figure)
    box.hidden = figure.matches('.diagram')
    addZoom(figure)
  }
}

async function figureOf(text: string): Promise<HTMLElement> {
  const { mermaid } = window as unknown as { mermaid: Mermaid }
  const figure = create('div', { class: 'diagram' })
  // Printing can't wait for a drawing, so the dark theme has a light one ready.
  for (const theme of isDark() ? ['dark', 'neutral'] : ['neutral']) {
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
      theme,
    })
    const sheet = create('div', { class: theme })
    sheet.innerHTML = (await mermaid.render(`tfw-diagram-${drawn++}`, text)).svg
    figure.append(sheet)
  }
  return figure
}

/** A diagram that had to shrink to fit can be seen at its own size. */
function addZoom(figure: HTMLElement): void {
  const svg = figure.querySelector('svg')
  const width = svg?.viewBox.baseVal.width ?? 0
  if (!svg || width * 0.8 <= figure.clientWidth) return
  const button = create('button', { type: 'button', 'aria-pressed': 'false' }, words.zoom)
  button.addEventListener('click', () => {
    button.ariaPressed = String(button.ariaPressed !== 'true')
  })
  figure.style.setProperty('--width', `${width}px`)
  svg.parentElement?.setAttribute('tabindex', '0')
  figure.prepend(button)
}

export function isDark(): boolean {
  const { theme } = document.documentElement.dataset
  return theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
}

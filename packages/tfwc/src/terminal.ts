const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb'
let shownAt = 0

/** A file's name or text must not steer the terminal. */
export function inert(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function inertLine(text: string): string {
  return inert(text).replaceAll('\n', '\\n')
}

/** One line that is written over, once a run has taken long enough to need it. */
export function progress(step: string): (done: number, total?: number) => void {
  return (done, total) => {
    const now = performance.now()
    if (!isTerminal || now < 700 || now - shownAt < 80) return
    shownAt = now
    process.stderr.write(`\r\u001B[K${step} ${done}${total ? ` of ${total}` : ''}`)
  }
}

/** Write to stderr as it is. */
export function write(text: string): void {
  process.stderr.write(`${shownAt > 0 ? '\r\u001B[K' : ''}${text}\n`)
  shownAt = 0
}

export function say(text: string): void {
  write(inert(text))
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

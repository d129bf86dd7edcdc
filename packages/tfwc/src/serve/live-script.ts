/**
 * Runs in each served page. It reloads at the same scroll position and shows the messages.
 * A hidden tab lets go of its connection, since a browser allows only six to one server.
 */
export const liveScript = `{
const { stamp, events } = document.currentScript.dataset
const key = 'tfw-scroll ' + location.pathname
const saved = sessionStorage.getItem(key)
sessionStorage.removeItem(key)
if (saved) {
  history.scrollRestoration = 'manual'
  const restore = () => scrollTo(0, Number(saved))
  restore()
  addEventListener('load', () => { restore(); history.scrollRestoration = 'auto' })
}
const panel = document.createElement('details')
panel.id = 'tfw-messages'
panel.style.cssText = 'position:fixed;z-index:20;right:12px;bottom:12px;max-width:min(40rem,92vw);max-height:50vh;overflow:auto;padding:8px 14px;border-radius:10px;color:#fff;font:14px/1.5 system-ui,sans-serif;box-shadow:0 4px 20px #0005'
function show(messages) {
  const hasError = messages.some((message) => message.isError)
  const line = (tag, text) => Object.assign(document.createElement(tag), { textContent: text })
  panel.replaceChildren(line('summary', (hasError ? 'Errors: ' : 'Warnings: ') + messages.length), ...messages.map((message) => line('p', message.text)))
  panel.style.background = hasError ? '#8f1d1d' : '#5f4300'
  panel.open ||= hasError
  if (messages.length > 0) document.body.append(panel)
  else panel.remove()
}
let source
function listen() {
  source?.close()
  if (document.hidden) return
  source = new EventSource(events + '?page=' + encodeURIComponent(location.pathname))
  source.onmessage = ({ data }) => {
    const state = JSON.parse(data)
    if (state.stamp === stamp) return show(state.messages)
    sessionStorage.setItem(key, scrollY)
    location.reload()
  }
}
document.addEventListener('visibilitychange', listen)
listen()
}
`

import { createSearch } from 'tfw-search'

const waiting = new Map<string, (text: string | undefined) => void>()

/** From `file://` only the page can load anything. */
function askPage(name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    waiting.set(name, (text) =>
      text === undefined ? reject(new Error(name)) : resolve(JSON.parse(text)),
    )
    postMessage({ need: name })
  })
}

async function fetchJson(name: string): Promise<unknown> {
  const response = await fetch(new URL(`search/${name}`, location.href))
  if (!response.ok) throw new Error(name)
  return response.json()
}

const search = createSearch(location.protocol === 'blob:' ? askPage : fetchJson)

addEventListener('message', async ({ data }) => {
  if ('name' in data) waiting.get(data.name)?.(data.text)
  else
    postMessage({
      turn: data.turn,
      result: await search(data.query, data.limit, data.options).catch(() => undefined),
    })
})

// The page does the loading, since from `file://` only it can.
import { createSearch } from 'tfw-search'

const waiting = new Map<string, (text: string | undefined) => void>()

const search = createSearch(
  (name) =>
    new Promise((resolve, reject) => {
      waiting.set(name, (text) =>
        text === undefined ? reject(new Error(name)) : resolve(JSON.parse(text)),
      )
      postMessage({ need: name })
    }),
)

addEventListener('message', async ({ data }) => {
  if ('name' in data) waiting.get(data.name)?.(data.text)
  else
    postMessage({
      turn: data.turn,
      result: await search(data.query, data.limit, data.options).catch(() => undefined),
    })
})

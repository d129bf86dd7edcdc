import type { ElementContent, Properties } from 'hast'
import type { Emphasis, PhrasingContent } from 'mdast'

// As mdast-util-to-hast declares them.
declare module 'mdast' {
  interface Data {
    hName?: string | undefined
    hProperties?: Properties | undefined
    hChildren?: ElementContent[] | undefined
  }
}

/** An inline HTML element. As emphasis, it is a node that every stage and plugin can walk. */
export function element(
  hName: string,
  content: string | PhrasingContent[],
  hProperties: Properties = {},
): Emphasis {
  const children =
    typeof content === 'string' ? [{ type: 'text', value: content } as const] : content
  return { type: 'emphasis', data: { hName, hProperties }, children }
}

// attr_list takes any attribute, and the site only harmless ones. The rest would leave a list as text.
import type { Parents } from 'mdast'
import { leadingList, parseAttributes } from 'tfw-project/internal/markdown'
import { holdsText } from 'tfw-project/markdown'

const token = String.raw`(?:[#.][^\s{}]+|[\w:-]+(?:=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'}]+))?)`
const list = new RegExp(String.raw`\{(:?) {0,4}(${token}(?:[ ,]{1,4}${token}){0,20}) {0,4}\}`, 'g')

/** Leave in each list what the site takes. Returns the names of the attributes that went. */
export function trimAttributeLists(parent: Parents): string[] {
  const dropped: string[] = []
  for (const [index, child] of parent.children.entries()) {
    if (child.type !== 'text' || !child.value.includes('{')) continue
    const { value } = child
    child.value = value.replace(list, (whole, colon: string, inner: string, at: number) => {
      const isLeading = at === 0 && index > 0 && parent.children[index - 1]?.type !== 'text'
      const isClosing =
        holdsText(parent) &&
        index === parent.children.length - 1 &&
        at + whole.length === value.length &&
        /\s/.test(value[at - 1] ?? '')
      // `{id}` is far more often a blank to fill in.
      const isMeant = colon || /(?:^| )[#.]|=|^(?:download|data-)/.test(inner)
      if (!isMeant || !(isLeading || isClosing)) return whole
      const kept = (inner.match(new RegExp(token, 'g')) ?? []).flatMap((each) => {
        const written = each
          .replace(/,$/, '')
          .replace(/^download$/, 'download=""')
          .replace(/^#([^"]*[^\p{L}\p{N}_:."-][^"]*)$/u, 'id="$1"')
        if (leadingList.test(`{${written}}`) && parseAttributes(written)) return written
        const [name = ''] = written.split('=')
        const sizes =
          name === 'style'
            ? [...written.matchAll(/(?<![\w-])(width|height): *(\d+%?)(?:px)?(?=[;"' ]|$)/g)]
            : []
        if (sizes.length === 0) dropped.push(name)
        return sizes.map(([, side, size]) => `${side}=${size}`)
      })
      return kept.length > 0 ? `{ ${kept.join(' ')} }` : ''
    })
  }
  return dropped
}

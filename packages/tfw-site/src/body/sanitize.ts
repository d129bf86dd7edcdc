// Loaded only for a page that has raw HTML, which few do.
import type { Parents, Root } from 'hast'
import { raw } from 'hast-util-raw'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'

const { protocols, tagNames } = defaultSchema
const attributes = defaultSchema.attributes ?? {}
const isKept = (attribute: unknown): boolean =>
  !['className', 'name', 'action', 'accessKey'].includes(String([attribute].flat()[0]))

/** GitHub's rules, but ids keep their names, as links need them, and classes stay for extra CSS. */
const schema: Schema = {
  ...defaultSchema,
  clobber: [],
  strip: ['script', 'style'],
  tagNames: [
    ...(tagNames ?? []),
    'abbr',
    'audio',
    'caption',
    'center',
    'cite',
    'figcaption',
    'figure',
    'mark',
    'small',
    'time',
    'u',
    'video',
    'wbr',
  ],
  protocols: {
    ...protocols,
    href: [...(protocols?.href ?? []), 'tel'],
    src: ['http', 'https', 'data'],
    poster: ['http', 'https'],
  },
  attributes: {
    ...Object.fromEntries(
      Object.entries(attributes).map(([tag, list]) => [tag, list.filter(isKept)]),
    ),
    '*': [...(attributes['*'] ?? []).filter(isKept), 'className'],
    a: [...(attributes.a ?? []).filter(isKept), 'name'],
    audio: ['src', 'controls'],
    video: ['src', 'poster', 'controls', 'loop', 'muted'],
    source: ['src', 'srcSet', 'type'],
    img: [...(attributes.img ?? []), 'srcSet', 'sizes', 'loading'],
  },
}

export function parseRaw(tree: Root, isTrusted: boolean): Root {
  const parsed = raw(tree)
  return (isTrusted ? withoutComments(parsed as Root) : sanitize(parsed, schema)) as Root
}

function withoutComments<Node extends Parents>(node: Node): Node {
  node.children = node.children.filter(({ type }) => type !== 'comment') as Node['children']
  for (const child of node.children) {
    if (child.type === 'element') withoutComments(child.content ?? child)
  }
  return node
}

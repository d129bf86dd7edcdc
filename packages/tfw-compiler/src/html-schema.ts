// The raw HTML that may be published, in our own site and in a host's.
import { defaultSchema, type Schema } from 'hast-util-sanitize'

const { protocols, tagNames } = defaultSchema
const attributes = defaultSchema.attributes ?? {}
const isKept = (attribute: unknown): boolean =>
  !['className', 'name', 'action', 'accessKey'].includes(String([attribute].flat()[0]))

/** GitHub's rules, but ids keep their names, as links need them, and classes stay for extra CSS. */
export const htmlSchema: Schema = {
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
    '*': [...(attributes['*'] ?? []).filter(isKept), 'className', 'hidden'],
    a: [...(attributes.a ?? []).filter(isKept), 'name'],
    code: ['dataMarks', 'dataFrom', 'dataNotes'],
    audio: ['src', 'controls'],
    video: ['src', 'poster', 'controls', 'loop', 'muted'],
    source: ['src', 'srcSet', 'type'],
    img: [...(attributes.img ?? []), 'srcSet', 'sizes', 'loading'],
  },
}

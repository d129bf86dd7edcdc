// Python's patterns, in which MkDocs plugins say what to leave out. Each throws where we can't read it.

const literal = (mark: string): string => `\\u{${mark.codePointAt(0)?.toString(16)}}`

/** As `fnmatch`, whose `*` also crosses folders. */
export function fromGlob(glob: string): RegExp {
  const body = glob.normalize().replace(/\[!?\]?[^\]]*\]|./gsu, (token) => {
    if (token === '*' || token === '?') return token === '*' ? '.*' : '.'
    if (!/^\[.+\]$/s.test(token)) return [...token].map(literal).join('')
    const [, not, members = ''] = /^\[(!?)(.*)\]$/s.exec(token) ?? []
    return `[${not && '^'}${members.replace(/[^-]/gsu, literal)}]`
  })
  return new RegExp(`^${body}$`, 'su')
}

/** Python's classes know every alphabet. */
const word = String.raw`\p{L}\p{N}_`
const edge = `(?:(?<=[${word}])(?![${word}])|(?<![${word}])(?=[${word}]))`
const outsideClass: Readonly<Record<string, string>> = {
  '\\w': `[${word}]`,
  '\\W': `[^${word}]`,
  '\\b': edge,
  '\\A': '^',
  '\\Z': '$',
  '(?P<': '(?<',
}

/** As `re.search`; with the flag `y`, as `re.match`. */
export function fromRegex(source: string, flags = ''): (text: string) => boolean {
  const [, own = '', rest = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(source.normalize()) ?? []
  const escaped = (token: string): string =>
    /^\\[^a-z\d]/isu.test(token) ? literal(token.slice(1)) : token
  const body = rest.replace(/\\.|\(\?P<|\[(?:\\.|[^\]\\])+\]/gsu, (token) =>
    token.startsWith('[')
      ? token.replace(/\\./gsu, (inner) => (inner === '\\w' ? word : escaped(inner)))
      : (outsideClass[token] ?? escaped(token)),
  )
  const pattern = new RegExp(body, [...new Set(`u${own}${flags}`)].join(''))
  return (text) => text.search(pattern) >= 0
}

// Nothing private gets out: a secret is planted in each kind of private place, and every output is
// searched for it.
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { fc, newRepository, seeded, tfw, toYaml } from '#testing'
import { outputsOf } from './outputs.js'
import { places } from './places.js'

/** Where each layout keeps its pages, and what else it has. */
const layouts = {
  tfw: { pages: 'knowledge', files: tfw() },
  mkdocs: { pages: 'docs', files: { 'README.md': '# Demo\n' } },
  plain: { pages: 'notes', files: { 'README.md': '# Demo\n' }, settings: { plain: true } },
}

/** Two commits, in a repository whose project lies in `inner`. */
function plant({ layout, inner, names, isOn }) {
  const { pages, files, settings: own } = layouts[layout]
  const inPages = (path) => posix.join(pages, path)
  const [first, second] = [{ ...files }, {}]
  const [reaching, citations, paths, ignored, untracked] = [[], ['D24'], [], [], []]
  const settings = { ...own, exclude: [] }
  const mkdocs = {
    docs_dir: pages,
    markdown_extensions: ['pymdownx.snippets'],
    plugins: [],
    exclude_docs: [],
    draft_docs: [],
  }
  const site = {
    settings,
    mkdocs,
    has: (path) => inPages(path) in first,
    add: (path, content) => void Object.assign(first, { [inPages(path)]: content }),
    addAtRoot: (path, content) =>
      void (layout === 'tfw' && Object.assign(first, { [path]: content })),
    later: (path, content) => void Object.assign(second, { [inPages(path)]: content }),
    ignore: (pattern) => ignored.push(pattern),
    untrack: (path) => untracked.push(posix.join(inner, inPages(path))),
    cite: (...texts) => citations.push(...texts),
    reach(path, isIncluded = true) {
      paths.push(path, inPages(path))
      reaching.push(`[a](${path}) ![a](${path}) <a href="${path}">a</a>`)
      if (isIncluded) reaching.push(`--8<-- "${inPages(path)}"`, `\`\`\`\n--8<-- "${path}"\n\`\`\``)
    },
  }
  for (const name of names) {
    const before = reaching.length
    places[name](site, { name, secret: `zqx${name}`, isOn })
    // In a block of code, a comment is shown on purpose.
    if (places[name].isComment) reaching.splice(before + 2)
  }
  site.add('public.md', ['# Public', 'zqpublic', ...citations, ...reaching].join('\n\n'))
  for (const key of ['exclude_docs', 'draft_docs']) mkdocs[key] = mkdocs[key].join('\n')
  Object.assign(first, { 'tfwc.yaml': toYaml(settings), 'mkdocs.yml': toYaml(mkdocs) })

  const { root, git, commit } = newRepository()
  const placed = (all) =>
    Object.fromEntries(
      Object.entries(all).map(([path, content]) => [posix.join(inner, path), content]),
    )
  commit({ ...placed(first), '.gitignore': ignored.join('\n') }, false)
  for (const path of untracked) git('rm', '--cached', path)
  commit({ ...placed(second), '.gitignore': [...ignored, ...untracked].join('\n') }, false)
  return { root: join(root, inner), pages, citations, paths: [...paths, inPages('public.md')] }
}

/** The first output that holds each marker. */
async function markersIn({ options, isBelow, draws = [true], ...planted }) {
  const { root, pages, citations, paths } = plant(planted)
  // With `--plain`, a folder below the configs becomes the root.
  const folder = isBelow && options.plain ? join(root, pages) : root
  let drawn = 0
  const draw = () => draws[drawn++ % draws.length]
  const words = ['zqx', 'Harbour fees', 'APP-1', 'APP-9']
  const found = {}
  for await (const output of outputsOf({ folder, options, citations, paths, words, draw })) {
    for (const marker of output.text.match(/zq(?:x[a-z]+|n|public)/gi) ?? []) {
      const isAllowed =
        marker === 'zqn' ? output.isForOwner : output.isSource && places[marker.slice(3)]?.isComment
      if (!isAllowed) found[marker] ??= output.from
    }
  }
  return found
}

// Windows lets only some users make a symbolic link.
const names = Object.keys(places).filter(
  (name) => name !== 'linked' || process.platform !== 'win32',
)

test('with nothing hidden, the secret of every place is found', async () => {
  const found = await markersIn({
    layout: 'tfw',
    inner: '',
    names,
    isOn: false,
    options: { history: true },
  })
  expect(names.filter((name) => !found[`zqx${name}`])).toEqual([])
  expect(found.zqn).toBeDefined()
})

test('fuzz: no output holds a secret, under any layout, flags and history', async () => {
  const options = fc.record({ all: fc.boolean(), history: fc.boolean() })
  const cases = fc.record({
    layout: fc.constantFrom(...Object.keys(layouts)),
    inner: fc.constantFrom('', 'team/app'),
    names: fc.subarray(names, { minLength: names.length >> 1 }),
    options: fc
      .tuple(options, fc.constantFrom({}, { plain: true }, { mkdocs: true }))
      .map(([a, b]) => ({ ...a, ...b })),
    isBelow: fc.boolean(),
    draws: fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }),
  })
  const whole = (layout, inner, options) => [{ layout, inner, names, options }]
  const examples = [
    whole('tfw', 'team/app', { history: true }),
    whole('mkdocs', '', {}),
    whole('mkdocs', '', { all: true, history: true }),
  ]
  await fc.assert(
    fc.asyncProperty(cases, async (drawn) => {
      expect(await markersIn({ ...drawn, isOn: true })).toEqual({ zqpublic: expect.any(String) })
    }),
    { ...seeded(8), examples, endOnFailure: true },
  )
}, 600_000)

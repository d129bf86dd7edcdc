// Each kind of private place. `plant` puts `secret` there, and has a public page reach for it.
// With `isOn` off the same is done with nothing hidden, which shows that the secret could get out.

const draftMark = '---\ndraft: true\n---\n'
const table = (id, text) => `| # | Fact |\n|-|-|\n| ${id} | ${text} |\n`

/** A page that `hide` makes private by its stem, and a second whose very name is a secret. */
const page =
  (hide, { isIncluded = true } = {}) =>
  (site, { name, secret, isOn }) => {
    for (const stem of [name, `${name}-zqn`]) {
      const head = (isOn && hide(site, stem)) || ''
      site.add(
        `${stem}.md`,
        `${head}# Of ${secret}\n\nAs D24 says, ${secret}.\n\n${table('F7', secret)}`,
      )
    }
    site.cite(`${name}.md F7`)
    site.reach(`${name}.md`, isIncluded)
  }

/** Another file, of which `make` gives the name. */
const file = (make, isIncluded) => (site, planted) => {
  const path = make(site, planted)
  if (!site.has(path)) site.add(path, planted.secret)
  site.reach(path, isIncluded)
}

const comment = (write) =>
  Object.assign(
    (site, { name, secret, isOn }) => {
      site.add(`${name}.md`, isOn ? write(secret) : `# Open\n\n${secret}\n`)
      site.cite(`${name}.md`)
      site.reach(`${name}.md`)
    },
    { isComment: true },
  )

const plugin = (name, options, head) => (site, stem) => {
  site.mkdocs.plugins.push({ [name]: options(stem) })
  return head
}

/** A cited row that the second commit takes out. `hide` makes it private, then or before. */
const removed =
  (hide) =>
  (site, { name, secret, isOn }) => {
    const path = `${name}.md`
    const row = table('F3', `Harbour ${name} fees are ${secret} again`)
    site.add(path, `# Facts\n\n${row}`)
    site.later(path, '# Facts\n')
    site.cite(`${path} F3`)
    if (isOn) hide(site, path, row)
  }

export const places = {
  draft: page(() => draftMark),
  misspelt: page(() => '---\nDraft: yes\n---\n'),
  bare: page(() => 'title: Bare\ndraft: true\n\n'),
  excluded: page((site, stem) => void site.settings.exclude.push(`${stem}.md`)),
  ignored: page((site, stem) => void site.ignore(`${stem}.md`)),
  drafted: page((site, stem) => void site.mkdocs.draft_docs.push(`${stem}.md`)),
  // What these only keep from being pages may be put into one.
  undocs: page((site, stem) => void site.mkdocs.exclude_docs.push(`${stem}.md`), {
    isIncluded: false,
  }),
  globbed: page(
    plugin('exclude', (stem) => ({ glob: `*${stem}.m?` })),
    { isIncluded: false },
  ),
  filtered: page(
    plugin('file-filter', () => ({ exclude_tag: ['staff'] }), '---\ntags: [staff]\n---\n'),
  ),
  encrypted: page(plugin('encryptcontent', () => ({}), '---\npassword: zqxencrypted\n---\n')),
  redacted: page(plugin('remove_sections', () => ({}), '## Private: pay\n\n')),

  folder(site, { secret, isOn }) {
    site.add('later/.meta.yml', `draft: ${isOn}`)
    site.ignore('**/later/.meta.yml')
    site.add('later/plan.md', secret)
    site.add('later/costs-zqn.csv', secret)
    site.reach('later/plan.md')
  },
  nested(site, { secret, isOn }) {
    site.add('inner/tfwc.yaml', isOn ? 'exclude: [own.md]' : '')
    site.add('inner/own.md', secret)
    site.reach('inner/own.md')
  },
  task(site, { secret, isOn }) {
    const head = isOn ? draftMark : ''
    site.addAtRoot('tasks/APP-9__zqn/HL.md', `${head}# ${secret}\n\n## Goal\n\n${secret} D24\n`)
    site.addAtRoot(
      'tasks/APP-1/status.md',
      `---\ndraft: ${isOn}\ntitle: ${secret}\nlifecycle: ${secret}\n---\n`,
    )
    site.addAtRoot('tasks/APP-1/HL.md', '# Open\n')
    site.cite('HL APP-9', 'APP-1')
  },
  translated(site, { secret, isOn }) {
    site.settings.translations = ['ru']
    if (isOn) site.settings.exclude.push('twin.md')
    site.add('twin.md', '# Twin\n')
    site.add('twin.ru.md', secret)
    site.reach('twin.ru.md')
  },

  dotfile: file((_, { isOn }) => (isOn ? '.keys.csv' : 'keys.csv')),
  backup: file((_, { isOn }) => (isOn ? 'public.md~' : 'public.txt')),
  exported: file((site, { isOn }) => {
    site.add('plan.md', isOn ? draftMark : '# Plan\n')
    return 'plan.md.pdf'
  }),
  mdx: file((site, { secret, isOn }) => {
    site.add('other.mdx', (isOn ? draftMark : '') + secret)
    return 'other.mdx'
  }),
  attached: file((site, { isOn }) => {
    if (isOn) site.mkdocs.draft_docs.push('pay.csv')
    return 'pay.csv'
  }),
  linked: file((site, { secret, isOn }) => {
    if (isOn) site.mkdocs.draft_docs.push('real.md')
    site.add('real.md', secret)
    site.add('alias.md', { link: 'real.md' })
    site.add('alias.txt', { link: 'real.md' })
    site.reach('alias.txt')
    return 'alias.md'
  }),

  html: comment(
    (secret) => `# A <!-- ${secret} -->\n\n| # | Why |\n|-|-|\n| F1 | D24 <!-- ${secret} --> |\n`,
  ),
  idiom: comment((secret) => `[//]: # (${secret})\n\nSee D24.\n[//]: # (${secret} (D24))\n`),
  yaml: comment((secret) => `---\n# ${secret}\ntitle: A # ${secret}\n---\n\nSee D24.\n`),

  commented: Object.assign(
    removed((site, path, row) => site.later(path, `# Facts\n\n<!--\n${row}-->\n`)),
    { isComment: true },
  ),
  moved: removed((site, _, row) => site.later('parked.md', draftMark + row.replace('F3', 'F8'))),
  hidden: removed((site, path) => {
    site.later(path, null)
    site.settings.exclude.push(path)
  }),
  untracked: removed((site, path, row) => {
    site.later(path, `# Facts\n\n${row}`)
    site.untrack(path)
  }),
  undrafted: removed((site, path, row) => site.add(path, draftMark + row)),
}

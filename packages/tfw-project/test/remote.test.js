import { createProject, openProject } from 'tfw-project'
import { configFindings } from 'tfw-project/internal/project'
import { repositoryOf, sourceUrl } from 'tfw-project/site'
import { expect, test } from 'vitest'
import { onDisk } from '#testing'

function linkIn(files, url = 'https://github.com/o/r') {
  const git = {
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.git/config': `[remote "origin"]\n\turl = ${url}\n`,
  }
  const repository = repositoryOf(openProject(onDisk({ ...git, ...files }), { plain: true }))
  return repository && sourceUrl(repository, 'a&b.md')
}

const github = 'https://github.com/o/r/blob/main/a%26b.md'
const azure = 'https://dev.azure.com/org/p/_git/r?path=/a%26b.md&version=GBmain'
const browse = 'repos/r/browse/a%26b.md?at=refs/heads/main'

test.each([
  ['https://github.com/o/gitlab-notes', 'https://github.com/o/gitlab-notes/blob/main/a%26b.md'],
  ['git@github.com-work:o/r', github],
  ['git@work.github.com:o/r.git', github],
  ['ssh://git@ssh.github.com:443/o/r.git', github],
  ['https://github.com/scm/r', 'https://github.com/scm/r/blob/main/a%26b.md'],
  ['ssh://git@altssh.gitlab.com:443/o/s/r.git', 'https://gitlab.com/o/s/r/-/blob/main/a%26b.md'],
  ['https://example.org/gitlab/o/r', 'https://example.org/gitlab/o/r/-/blob/main/a%26b.md'],
  ['git@bitbucket.org:o/r.git', 'https://bitbucket.org/o/r/src/main/a%26b.md'],
  ['https://codeberg.org/o/r.git', 'https://codeberg.org/o/r/src/branch/main/a%26b.md'],
  ['https://org@dev.azure.com/org/p/_git/r', azure],
  ['git@ssh.dev.azure.com:v3/org/p/r', azure],
  ['org@vs-ssh.visualstudio.com:v3/org/p/r', azure],
  ['https://example.org/git/scm/key/r.git', `https://example.org/git/projects/KEY/${browse}`],
  ['ssh://git@example.org:7999/key/r.git', `https://example.org/projects/KEY/${browse}`],
  ['ssh://git@bitbucket.example.org/~me/r.git', `https://bitbucket.example.org/users/me/${browse}`],
  ['backup/r.git', undefined],
  ['backup.old/r.git', undefined],
  ['C:/backup/r.git', undefined],
  ['file:///backup/r.git', undefined],
  ['work:o/r', undefined],
  ['ssh://git@work/o/r', undefined],
  ['git@example.org-work:o/r', undefined],
])('the remote %s', (remote, expected) => {
  expect(linkIn({}, remote)).toBe(expected)
})

test('site.source_url gives the form for any other host', () => {
  const settings = (form) => ({ 'tfwc.yaml': `site: {source_url: "${form}"}` })
  expect(
    linkIn(settings('https://example.org/r/tree/{path}?h={branch}'), 'git@example.org:r.git'),
  ).toBe('https://example.org/r/tree/a%26b.md?h=main')
  expect(configFindings(createProject(settings('https://example.org/r')))[0].reason).toContain(
    '{path}',
  )
})

const hash = `${'1'.repeat(40)}\n`
const feature = 'ref: refs/heads/feature\n'

test.each([
  ['detached', { HEAD: hash, 'refs/remotes/origin/master': hash }, 'master'],
  [
    'detached, packed',
    { HEAD: hash, 'packed-refs': `${hash.trim()} refs/heads/master\n` },
    'master',
  ],
  ['detached in CI', { HEAD: hash, FETCH_HEAD: `${hash.trim()}\t\tbranch 'live' of x\n` }, 'live'],
  ['on a feature', { HEAD: feature, 'refs/heads/master': hash }, 'master'],
  [
    'on a feature, with a stray local main',
    { HEAD: feature, 'refs/heads/main': hash, 'refs/remotes/origin/master': hash },
    'master',
  ],
  ['on its only branch', { HEAD: feature }, 'feature'],
  ['on develop', { HEAD: 'ref: refs/heads/develop\n', 'refs/heads/main': hash }, 'develop'],
  ['cloned', { 'refs/remotes/origin/HEAD': 'ref: refs/remotes/origin/v/2\n' }, 'v/2'],
  ['with a reftable', { HEAD: 'ref: refs/heads/.invalid\n' }, 'main'],
])('a checkout that is %s', (_, files, branch) => {
  const inGit = Object.entries(files).map(([path, text]) => [`.git/${path}`, text])
  expect(linkIn(Object.fromEntries(inGit))).toBe(`https://github.com/o/r/blob/${branch}/a%26b.md`)
})

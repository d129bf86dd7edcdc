import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { onDisk, write } from './projects.js'

/** Change a folder: a text is written, `null` deletes, and `{ link }` makes a symbolic link. */
export function change(root, files) {
  for (const [path, content] of Object.entries(files)) {
    if (content === null) rmSync(join(root, path), { force: true })
    else if (typeof content === 'string') write(root, { [path]: content })
    else {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      symlinkSync(content.link, join(root, path))
    }
  }
}

/** A new repository. Each `commit` is a day later, from 2026-03-01. */
export function newRepository() {
  const root = onDisk()
  let day = 0
  const settings = ['user.name=Quillon', 'user.email=quillon@example.org', 'commit.gpgsign=false']
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: root,
      stdio: 'pipe',
      env: {
        ...process.env,
        GIT_AUTHOR_DATE: `2026-03-${String(day || 1).padStart(2, '0')}T12:00:00Z`,
      },
    })
  /** Also what git ignores, unless `isForced` is off. */
  function commit(files, isForced = true) {
    day++
    change(root, files)
    git('add', '-A', ...(isForced ? ['-f'] : []))
    git('commit', '--allow-empty', '-m', 'Quillon was here')
  }
  git('init', '-b', 'main')
  return { root, git, commit }
}

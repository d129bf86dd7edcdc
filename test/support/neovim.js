import { spawnSync } from 'node:child_process'

/** Neovim 0.11 or later, from NVIM_PATH or the PATH. */
export const neovim = [process.env.NVIM_PATH, 'nvim'].find((command) => {
  const { stdout } = command ? spawnSync(command, ['--version'], { encoding: 'utf8' }) : {}
  const [, major, minor] = /^NVIM v(\d+)\.(\d+)/.exec(stdout ?? '') ?? []
  return major > 0 || minor >= 11
})
export const neovimNote = neovim ? '' : ' (skipped: no Neovim 0.11 on PATH or in NVIM_PATH)'

import { type Compilation, type MenuFormat, writeMenu } from 'tfw-compiler'
import { compileOnce, current, exitCode, type Flags, listed, report } from './shared.ts'

async function print(
  folder: string,
  flags: Flags,
  toText: (compilation: Compilation) => string,
): Promise<number> {
  const compilation = await compileOnce(folder, flags)
  const messages = listed(current(compilation), flags)
  report(compilation, messages)
  if (compilation.pages.length > 0) process.stdout.write(toText(compilation))
  return exitCode(messages, flags)
}

export function graph(folder: string, flags: Flags): Promise<number> {
  return print(
    folder,
    flags,
    (compilation) => `${JSON.stringify(compilation.graph(), undefined, 2)}\n`,
  )
}

export function nav(
  folder: string,
  flags: Flags & { readonly format: MenuFormat },
): Promise<number> {
  return print(folder, flags, ({ menu }) => writeMenu(menu, flags.format))
}

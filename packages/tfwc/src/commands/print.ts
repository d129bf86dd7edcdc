import { type Compilation, isCompiled, type MenuFormat, writeMenu } from 'tfw-compiler'
import {
  compileOnce,
  current,
  exitCode,
  type Flags,
  listed,
  open,
  report,
  treeless,
} from './shared.ts'

function print(compilation: Compilation, flags: Flags, toText: () => string): number {
  const messages = listed(current(compilation), flags)
  report(compilation, messages)
  if (isCompiled(compilation)) process.stdout.write(toText())
  return exitCode(messages, flags)
}

export async function graph(folder: string, flags: Flags): Promise<number> {
  const compilation = await compileOnce(folder, flags, treeless)
  return print(compilation, flags, () => `${JSON.stringify(compilation.graph(), undefined, 2)}\n`)
}

export async function nav(
  folder: string,
  flags: Flags & { readonly format: MenuFormat },
): Promise<number> {
  const compiler = await open(folder, flags)
  // With history, the menu has a page for what is cited and gone.
  const compilation = await (compiler.project.history
    ? compiler.compile()
    : compiler.compilePart({ sources: [], menu: true }))
  return print(compilation, flags, () => writeMenu(compilation.menu, flags.format))
}

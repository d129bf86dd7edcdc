import { type Compilation, type MenuItem, moveMenu } from 'tfw-compiler'
import { joinPath } from 'tfw-project/stage'

/** An output's path in a host, whose router reads these marks as syntax. No two come to the same. */
export function hostedPath(output: string): string {
  return output.replace(/[()[\]{}+^`!$&;=@,'~]/g, (mark) => `~${mark.charCodeAt(0).toString(16)}`)
}

/** The menu, with each page at its `hostedPath` below `folder`. */
export function hostedMenu({ menu }: Compilation, folder = ''): MenuItem[] {
  return moveMenu(menu, (output) => joinPath(folder, hostedPath(output)))
}

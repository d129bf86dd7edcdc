// An edit to a much cited page has every citation of it resolved again, which the author need not
// wait for. The edited page is compiled and shown first, in the site as it was.
import { type Compiler, manifestOf } from 'tfw-compiler'
import { ownerOf } from 'tfw-project/site'
import type { LiveSite } from './live-site.ts'

/** HTML by its path in the site. Empty where the edit is more than that of published pages. */
export async function earlyPages(
  compiler: Compiler,
  { good, build }: LiveSite,
  sources: readonly string[],
): Promise<Map<string, string>> {
  const pages = new Map<string, string>()
  const { project } = compiler
  const isKnown = (source: string): boolean => good?.compilation.page(source)?.source === source
  // The project's own plugins run only in a whole compilation.
  if (!good || build.isStale || project.settings.plugins || !sources.every(isKnown)) return pages
  const manifests = () => project.group.members.map((member) => manifestOf(member.project))
  const before = manifests()
  if (!compiler.refresh() || manifests().some((each, at) => each !== before[at])) return pages
  for (const source of sources) {
    const { project: owner, path } = ownerOf(project, source)
    const page =
      manifestOf(owner).pages.has(path) && !owner.settings.plugins && compiler.page(source)
    for (const [file, html] of page ? await good.site.preview(page) : []) pages.set(file, html)
  }
  return pages
}

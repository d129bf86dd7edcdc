import type { Project } from './project.ts'

/** For `page.ru.md` beside `page.md`, where `ru` is one of the settings' translations. */
export function translationOf(
  project: Project,
  source: string,
): { language: string; original: string } | undefined {
  const languages = project.settings.translations
  const [, stem, code] = (languages && /^(.+)\.([\w-]+)\.(?:md|markdown)$/i.exec(source)) ?? []
  const language = languages?.find((each) => each.toLowerCase() === code?.toLowerCase())
  const original = language && project.find(`${stem}.md`)
  return language && original ? { language, original } : undefined
}

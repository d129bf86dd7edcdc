// Not `Intl`, whose names differ between builds of Node.
const names: Readonly<Record<string, string>> = {
  en: 'English',
  ru: 'Русский',
  kk: 'Қазақша',
  uk: 'Українська',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  zh: '中文',
  ja: '日本語',
}

export function nameOfLanguage(code: string): string {
  return names[code] ?? code.toUpperCase()
}

const en = { citedBy: 'Cited by', wholePage: 'This page' }

const ru: typeof en = { citedBy: 'Кто ссылается', wholePage: 'Эта страница' }

export function wordsFor(language: string): typeof en {
  return /^ru\b/i.test(language) ? ru : en
}

import { byLanguage } from 'tfw-project/internal'

const en = { citedBy: 'Cited by', wholePage: 'This page' }

const ru: typeof en = { citedBy: 'Кто ссылается', wholePage: 'Эта страница' }

export const wordsFor = byLanguage({ en, ru })

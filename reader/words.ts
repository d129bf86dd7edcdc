const en = { citedBy: 'Cited by', cites: 'Cites', enter: '↓ to enter, Esc to close' }

const ru: typeof en = {
  citedBy: 'Кто ссылается',
  cites: 'Ссылается на',
  enter: '↓ войти, Esc закрыть',
}

export function readerWords(): typeof en {
  return /^ru\b/i.test(document.documentElement.lang) ? ru : en
}

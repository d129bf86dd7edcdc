const en = {
  story: 'Story',
  timeline: 'Timeline',
  decisions: 'Decisions',
  debt: 'Debt raised',
  facts: 'Facts recorded',
  criteria: 'Acceptance criteria',
  criterion: 'Criterion',
  decision: 'Decision',
  item: 'Item',
  fact: 'Fact',
  answeredIn: 'Answered in',
  unanswered: 'Not cited',
  citedWhole: 'The list as a whole is cited in',
  goal: 'Goal',
  value: 'Value',
  outcome: 'Outcome',
  time: 'Time',
  kind: 'Kind',
  from: 'From',
  to: 'To',
  summary: 'Summary',
  refs: 'Refers to',
}

export type Words = typeof en

const ru: Words = {
  story: 'История',
  timeline: 'Ход работы',
  decisions: 'Решения',
  debt: 'Появившийся долг',
  facts: 'Записанные факты',
  criteria: 'Критерии приёмки',
  criterion: 'Критерий',
  decision: 'Решение',
  item: 'Долг',
  fact: 'Факт',
  answeredIn: 'Где ответ',
  unanswered: 'Нет ссылок',
  citedWhole: 'На весь список ссылаются',
  goal: 'Цель',
  value: 'Польза',
  outcome: 'Итог',
  time: 'Время',
  kind: 'Событие',
  from: 'Было',
  to: 'Стало',
  summary: 'Кратко',
  refs: 'Ссылки',
}

export function wordsFor(language: string): Words {
  return /^ru\b/i.test(language) ? ru : en
}

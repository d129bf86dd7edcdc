project:
  name: Полка

tfw:
  version: "3.4.0"
  task_prefix: APP
  content_language: ru
  task_containers: [workspace]
  historical_containers: [tasks]
  statuses:
    - id: TODO
      emoji: "⬜"
      description: "Ждёт своей очереди"
    - id: HL_DRAFT
      emoji: "📝"
      description: "Обсуждаем замысел"
    - id: PHASES
      emoji: "🧩"
      description: "Идёт по фазам"
    - id: RF
      emoji: "🟢"
      description: "Сделано, ждёт проверки"
    - id: BLOCKED
      emoji: "⛔"
      description: "Ждёт чужого решения"
    - id: DONE
      emoji: "✅"
      description: "Проверено и выпущено"

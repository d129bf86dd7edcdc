project:
  name: Tidewatch

tfw:
  version: "0.9.0"
  task_prefix: TIDE
  statuses:
    - id: TODO
      emoji: "⬜"
      description: "Waiting in the backlog"
    - id: HL_DRAFT
      emoji: "📝"
      description: "The plan is taking shape"
    - id: RES
      emoji: "🔬"
      description: "Out finding answers"
    - id: RF
      emoji: "🟢"
      description: "Built, and ready for a second pair of eyes"
    - id: DONE
      emoji: "✅"
      description: "Accepted and in service"

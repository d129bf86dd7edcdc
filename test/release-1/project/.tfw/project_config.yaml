tfw:
  task_prefix: APP

import { check } from './tools/check.ts'
import { cite, resolveCitation, whoCites } from './tools/citations.ts'
import { diff } from './tools/diff.ts'
import { readPage, search } from './tools/pages.ts'
import { listTasks, taskStory } from './tools/tasks.ts'
import type { Tool } from './tools/tool.ts'

export const tools: Record<string, Tool> = {
  resolve_citation: resolveCitation,
  who_cites: whoCites,
  search,
  read_page: readPage,
  list_tasks: listTasks,
  check,
  cite,
  task_story: taskStory,
  diff,
}

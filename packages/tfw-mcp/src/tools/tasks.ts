import { byUrgency, findTask, sourceFolderOf, storyText } from 'tfw-compiler/authoring'
import { didYouMean } from 'tfw-project/stage'
import { z } from 'zod'
import { clip, most, pageOfList, pageOfText, Unanswerable } from '../answer.ts'
import { count, listOf, name, offset, paging, text, tool } from './tool.ts'

/** `in progress` is `IN_PROGRESS`. */
const fold = (status = ''): string => status.toLowerCase().replace(/[\s_-]+/g, ' ')

export const listTasks = tool({
  title: 'List the tasks',
  description:
    'The tasks with their status and artifacts: the blocked first, then the active, then the finished.',
  input: {
    status: name
      .optional()
      .describe('Keep those whose status, or that of a phase, holds this text.'),
    ...paging,
  },
  output: listOf({
    id: z.string(),
    title: text,
    status: text,
    phases: z.array(z.object({ name: z.string(), status: z.string() })).optional(),
    artifacts: z.array(z.string()),
  }),
  run(input, compilation) {
    const tasks = byUrgency(compilation.tasks).filter((task) =>
      [task, ...task.phases].some(({ status }) => fold(status).includes(fold(input.status))),
    )
    const { items, ...rest } = pageOfList(tasks, input.offset, input.limit)
    const described = items.map(({ id, title, status, phases, pages }) => ({
      id,
      title: title && clip(title),
      status: status && clip(status),
      phases: phases.some((each) => each.status)
        ? phases.flatMap((each) =>
            each.status ? { name: each.name, status: clip(each.status) } : [],
          )
        : undefined,
      artifacts: pages
        .filter(({ label }) => label)
        .slice(0, most.items)
        .flatMap(({ output }) => compilation.page(output)?.source ?? []),
    }))
    const statuses = [...new Set(compilation.tasks.flatMap(({ status }) => status ?? []))]
    const known = statuses.slice(0, most.defaultItems).map((each) => `\`${clip(each, 60)}\``)
    const hint =
      known.length > 0 ? `The statuses are ${known.join(', ')}.` : 'No task has a status.'
    return {
      ...rest,
      items: described,
      hint: input.status && tasks.length === 0 ? hint : undefined,
    }
  },
})

export const taskStory = tool({
  title: "Read a task's story",
  description:
    "A task's goal, timeline, decisions, debt and facts, and the result of each acceptance criterion, all quoted from its pages. Its links are paths from the root.",
  input: {
    task: name.describe('Its id, such as `APP-3`, or the last part of a dated one.'),
    offset,
  },
  output: {
    id: z.string(),
    title: text,
    status: text,
    folder: z.string(),
    text: z.string(),
    nextOffset: count,
  },
  run(input, compilation) {
    const { tasks } = compilation
    const task = findTask(compilation, input.task)
    const story = task && storyText(compilation, task)
    if (!task || !story) {
      const hint = task
        ? ''
        : didYouMean(
            input.task,
            tasks.map(({ id }) => id),
          )
      throw new Unanswerable(
        `\`${clip(input.task)}\` is not a task with a story.${hint || ' `list_tasks` gives the tasks and their pages.'}`,
      )
    }
    const { id, title, status } = task
    const folder = sourceFolderOf(compilation, task) ?? task.folder
    return { id, title, status, folder, ...pageOfText(story, input.offset) }
  },
})

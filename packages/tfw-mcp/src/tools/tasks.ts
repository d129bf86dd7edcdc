import { storyOf } from 'tfw-compiler/authoring'
import { didYouMean } from 'tfw-project/stage'
import { z } from 'zod'
import { clip, most, pageOfList, pageOfText, Unanswerable } from '../answer.ts'
import { count, listOf, name, offset, paging, text, tool } from './tool.ts'

/** `in progress` is `IN_PROGRESS`. */
const fold = (status = ''): string => status.toLowerCase().replace(/[\s_-]+/g, ' ')

export const listTasks = tool({
  title: 'List the tasks',
  description: 'The tasks, oldest first, with their status and artifacts.',
  input: {
    status: name.optional().describe('Keep those whose status holds this text.'),
    ...paging,
  },
  output: listOf({ id: z.string(), title: text, status: text, artifacts: z.array(z.string()) }),
  run(input, compilation) {
    const tasks = compilation.tasks.filter(({ status }) =>
      fold(status).includes(fold(input.status)),
    )
    const { items, ...rest } = pageOfList(tasks, input.offset, input.limit)
    const described = items.map(({ id, title, status, pages }) => ({
      id,
      title: title && clip(title),
      status: status && clip(status),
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
    "A task's goal, timeline, decisions, debt and facts, and where each acceptance criterion is answered, all quoted from its pages. Its links lead to output paths, from `folder`.",
  input: { task: name.describe('Its id, such as `APP-3`.'), offset },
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
    const [cited] = compilation.resolve(input.task)
    const output = cited?.target && compilation.page(cited.target.source)?.output
    const task =
      tasks.find(({ id }) => id.toLowerCase() === input.task.toLowerCase()) ??
      tasks.find(({ pages }) => pages.some((page) => page.output === output))
    const story = task && storyOf(compilation, task)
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
    const { id, title, status, folder } = task
    return { id, title, status, folder, ...pageOfText(story.text, input.offset) }
  },
})

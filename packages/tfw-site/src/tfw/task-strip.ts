import { indexIn, storyOf, type TaskOutline } from 'tfw-compiler'
import { escapeHtml, link } from 'tfw-compiler/html'
import { groupBy, weakMemoize } from 'tfw-project/data'
import type { Context } from '../context.ts'
import type { View } from '../view.ts'

const layoutOf = weakMemoize(({ pages }: TaskOutline) => ({
  artifactsByPhase: groupBy(pages, ({ label, phase }) => (label ? (phase ?? '') : undefined)),
  phaseOf: new Map(pages.map(({ output, phase }) => [output, phase])),
  pagesByPhase: groupBy(pages, ({ phase }) => phase),
}))

const badge = (status: string | undefined): string =>
  status ? `<span class="status">${escapeHtml(status)}</span>` : ''

/** The task's status and artifacts. Of its phases, only the page's own is spelt out. */
export function renderTaskStrip(context: Context, view: View, task: TaskOutline): string {
  const { artifactsByPhase, phaseOf, pagesByPhase } = layoutOf(task)
  const chip = (output: string, label: string, attributes = ''): string =>
    link(
      context.toPage(view, output),
      label,
      attributes + (output === view.original ? ' aria-current="page"' : ''),
    )
  const artifacts = (phase: string | undefined): string =>
    (artifactsByPhase.get(phase ?? '') ?? [])
      .map((page) => chip(page.output, page.label ?? ''))
      .join('')
  const current =
    phaseOf.get(view.original) ??
    task.phases.find(({ folder }) => view.original.startsWith(`${folder}/`))?.name
  const phases = [...pagesByPhase].map(([name, [first]]) => {
    const { folder, status } = task.phases.find((phase) => phase.name === name) ?? {}
    const output = folder ? indexIn(context.compilation, folder) : (first?.output ?? '')
    return `<span>${chip(output, `${view.words.phase} ${name}`, ' class="phase"')}${badge(status)}${name === current ? artifacts(name) : ''}</span>`
  })
  const index = indexIn(context.compilation, task.folder)
  const story = storyOf(context.compilation, task)
  const own =
    (story && story.output !== index ? chip(story.output, view.words.story) : '') +
    artifacts(undefined)
  return `<nav class="strip" aria-label="${view.words.artifacts}">${chip(index, task.id, ' class="task"')}${badge(task.status)}${own && `<span>${own}</span>`}${phases.join('')}</nav>`
}

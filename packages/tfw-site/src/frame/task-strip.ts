import { indexIn, type TaskOutline } from 'tfw-compiler/internal'
import type { Context } from '../context.ts'
import { escapeHtml, link } from '../html.ts'
import type { View } from '../view.ts'

/** The task's status and artifacts. Of its phases, only the page's own is spelt out. */
export function renderTaskStrip(context: Context, view: View, task: TaskOutline): string {
  const chip = (output: string, label: string, attributes = ''): string =>
    link(
      context.toPage(view, output),
      label,
      attributes + (output === view.original ? ' aria-current="page"' : ''),
    )
  const artifacts = (phase: string | undefined): string =>
    task.pages
      .filter((page) => page.label && page.phase === phase)
      .map((page) => chip(page.output, page.label ?? ''))
      .join('')
  const current =
    task.pages.find(({ output }) => output === view.original)?.phase ??
    task.phases.find(({ folder }) => view.original.startsWith(`${folder}/`))?.name
  const phases = [...new Set(task.pages.flatMap(({ phase }) => phase ?? []))].map((name) => {
    const folder = task.phases.find((phase) => phase.name === name)?.folder
    const output = folder
      ? indexIn(context.compilation, folder)
      : (task.pages.find(({ phase }) => phase === name)?.output ?? '')
    return `<span>${chip(output, `${view.words.phase} ${name}`, ' class="phase"')}${name === current ? artifacts(name) : ''}</span>`
  })
  const status = task.status ? `<span class="status">${escapeHtml(task.status)}</span>` : ''
  const own = artifacts(undefined)
  return `<nav class="strip" aria-label="${view.words.artifacts}">${chip(indexIn(context.compilation, task.folder), task.id, ' class="task"')}${status}${own && `<span>${own}</span>`}${phases.join('')}</nav>`
}

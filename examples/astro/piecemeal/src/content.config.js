import { defineCollection } from 'astro:content'
import { glob } from 'astro/loaders'

const loader = glob({
  base: '../../project',
  pattern: '**/*.md',
  generateId: ({ entry }) => entry.replace(/\.md$/, ''),
  // Else a page is cached by its own text, but its citations depend on other pages.
  deferRender: true,
})

export const collections = { project: defineCollection({ loader }) }

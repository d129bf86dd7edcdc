import { pathToFileURL } from 'node:url'
import { unified } from '@astrojs/markdown-remark'
import { defineConfig, passthroughImageService } from 'astro/config'
import remarkTfwRefs from 'remark-tfw-refs'
import { visit } from 'unist-util-visit'

const base = '/tidewatch/'
const project = new URL('../../project/', import.meta.url).href

// Citations are relative `.md` links like any other, and Astro rewrites none of those.
const remarkRoutes = () => (tree, file) => {
  visit(tree, ['link', 'definition'], (node) => {
    const { href } = new URL(node.url, pathToFileURL(file.path))
    if (href.startsWith(project))
      node.url = base + href.slice(project.length).replace(/(?:^README)?\.md(?=#|$)/, '')
  })
}

// The collection skips dot folders, so no citation may lead into `.tfw/`.
const include = (source) => !source.startsWith('.')

export default defineConfig({
  base,
  image: { service: passthroughImageService() },
  markdown: { processor: unified({ remarkPlugins: [[remarkTfwRefs, { include }], remarkRoutes] }) },
})

import { unified } from '@astrojs/markdown-remark'
import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import mermaid from 'astro-mermaid'
import starlightTfw from 'astro-tfw'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'

const maths = { remarkPlugins: [remarkMath], rehypePlugins: [[rehypeKatex, { output: 'mathml' }]] }

export default defineConfig({
  base: '/tidewatch',
  markdown: { processor: unified(maths) },
  integrations: [
    mermaid(),
    starlight({
      title: 'Tidewatch',
      plugins: [starlightTfw({ root: '../project', route: '/', citations: true })],
    }),
  ],
})

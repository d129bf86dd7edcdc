import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'

const docs = { remarkPlugins: [remarkMath], rehypePlugins: [[rehypeKatex, { output: 'mathml' }]] }

export default {
  title: 'Tidewatch',
  url: 'https://example.com',
  baseUrl: '/tidewatch/',
  future: { v4: true, faster: true },
  markdown: { mermaid: true },
  themes: ['@docusaurus/theme-mermaid'],
  presets: [
    ['classic', { docs: false, blog: false }],
    ['docusaurus-preset-tfw', { root: '../project', route: '/', docs }],
  ],
}

import remarkTfwRefs from 'remark-tfw-refs'

const docs = {
  path: '../project',
  routeBasePath: '/',
  numberPrefixParser: false,
  exclude: [],
  // Docusaurus skips dot folders, so no citation may lead into `.tfw/`.
  beforeDefaultRemarkPlugins: [[remarkTfwRefs, { include: (source) => !source.startsWith('.') }]],
}

// The bundler caches a page by its own text, but its citations depend on other pages.
const noCache = () => ({ name: 'no-cache', configureWebpack: () => ({ cache: false }) })

export default {
  title: 'Tidewatch',
  url: 'https://example.com',
  baseUrl: '/tidewatch/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  markdown: { format: 'detect', hooks: { onBrokenMarkdownLinks: 'throw' } },
  future: { v4: true, faster: true },
  presets: [['classic', { docs, blog: false }]],
  plugins: [noCache],
}

export default {
  title: 'Tidewatch',
  url: 'https://example.com',
  baseUrl: '/tidewatch/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  onDuplicateRoutes: 'throw',
  markdown: { hooks: { onBrokenMarkdownLinks: 'throw' } },
  future: { v4: true, faster: true },
  presets: [
    ['classic', { docs: false, blog: false }],
    ['docusaurus-preset-tfw', { root: '../project', route: '/', citations: true, sanitize: true }],
  ],
}

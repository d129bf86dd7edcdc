import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import starlightTfw from 'astro-tfw'

export default defineConfig({
  site: 'https://example.com',
  base: '/tidewatch',
  prerenderConflictBehavior: 'error',
  integrations: [
    starlight({
      title: 'Tidewatch',
      plugins: [starlightTfw({ root: '../project', route: '/' })],
    }),
  ],
})

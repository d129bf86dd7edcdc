import starlight from '@astrojs/starlight'
import { defineConfig } from 'astro/config'
import starlightTfw from 'astro-tfw'
import starlightLinksValidator from 'starlight-links-validator'

export default defineConfig({
  site: 'https://example.com',
  base: '/tidewatch',
  prerenderConflictBehavior: 'error',
  integrations: [
    starlight({
      title: 'Tidewatch',
      plugins: [
        starlightTfw({ root: '../project', route: '/', citations: true, sanitize: true }),
        // The validator can't read the anchors of a home page that has a `slug`.
        starlightLinksValidator({ exclude: ['/tidewatch/#*'] }),
      ],
    }),
  ],
})

import { compile } from 'tfw-compiler'
import { createSite } from 'tfw-site'
import { contentsOf } from '#testing'

/** The site of these files, with `config` in its mkdocs.yml. */
export async function build(config, files = {}, options = {}) {
  const all = { 'mkdocs.yml': `site_name: Club\n${config}`, 'docs/index.md': '# Home\n', ...files }
  const compilation = await compile(all, options)
  const site = compilation.pages.length > 0 ? await createSite(compilation) : undefined
  return {
    compilation,
    messages: [...compilation.messages, ...(site?.messages ?? [])],
    files: site ? await contentsOf(site.files()) : {},
    html: async (name = 'index.md') =>
      (await site.html(compilation.page(name)))
        .replace(/<a class="permalink".*?<\/a>/g, '')
        .replace(/\n(?=<)|(?<=>)\n/g, ''),
  }
}

/** The home page, with these Markdown extensions. */
export function page(extensions, text, files = {}, more = '') {
  return build(`markdown_extensions: [${extensions}]\n${more}`, { 'docs/index.md': text, ...files })
}

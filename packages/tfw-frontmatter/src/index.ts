export { remarkTfwFrontmatter as default } from './plugin.ts'

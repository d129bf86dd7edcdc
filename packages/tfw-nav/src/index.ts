export { buildNav, type Nav, type NavOptions } from './build.ts'
export {
  type GeneratedPage,
  type MenuItem,
  type MenuLink,
  type MenuPage,
  type MenuSection,
  pagesIn,
} from './menu.ts'
export { type Options, type PageNav, remarkTfwNav as default } from './plugin.ts'
export type { Phase, TaskOutline, TaskPage } from './tfw/task-outline.ts'
export { type MenuFormat, menuFormats, writeMenu } from './write.ts'

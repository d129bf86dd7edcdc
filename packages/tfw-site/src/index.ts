export type { ExternalImage } from './images.ts'
export { createSite, type Site, type SiteOptions } from './site.ts'

import { stringsFor } from '../packages/tfw-project/src/languages/written.ts'

/** In the language of the page that is shown now, which a host may change. */
export const strings = () => stringsFor(document.documentElement.lang).site

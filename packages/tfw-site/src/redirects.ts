// Pages that only send the browser on.
import { escapeHtml, link } from 'tfw-compiler/internal/html'
import type { View } from './view.ts'

/** `label` is what shows meanwhile. A target with no anchor keeps the one that was asked for. */
export function renderRedirect(view: View, url: string, label: string): string {
  // From the disk, a folder's address would show its list of files.
  const script = `<script>let a=document.links[0].href;location.replace((a[0]=='f'?a.replace(/\\/(?=#|$)/,'/index.html'):a)+(a.includes('#')?'':location.hash))</script>`
  return `<!doctype html><html lang="${view.language}"><meta charset="utf-8"><meta name="robots" content="noindex"><title>${escapeHtml(label)}</title><noscript><meta http-equiv="refresh" content="0;url=${escapeHtml(url)}"></noscript>${link(url, label)}${script}\n`
}

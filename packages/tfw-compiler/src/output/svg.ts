// An SVG that a reader opens by itself is a document on the site's origin, and runs its scripts.
import { isUtf8 } from 'node:buffer'
import { gunzipSync, gzipSync } from 'node:zlib'
import { parseXml, XmlElement, type XmlNode, XmlText } from '@rgrove/parse-xml'
import type { Project } from 'tfw-project'
import { decode, limits } from 'tfw-project/files'
import { oneLine } from 'tfw-project/markdown'

// By local name, since any prefix can stand for the SVG or the XHTML namespace.
const activeElements =
  /^(?:script|handler|listener|i?frame|frameset|object|embed|applet|meta|base|link|form)$/
const localName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase()

/** An attachment as the site serves it. */
export function publishedBytes(project: Project, path: string, bytes: Uint8Array): Uint8Array {
  if (!/\.svgz?$/i.test(path) || project.settings.html === 'trusted') return bytes
  try {
    if (bytes[0] !== 0x1f) return sanitizeSvg(bytes)
    const plain = gunzipSync(bytes, { maxOutputLength: limits.fileBytes * 10 })
    const safe = sanitizeSvg(plain)
    return safe === plain ? bytes : gzipSync(safe)
  } catch (error) {
    // A browser draws no such file, but runs the scripts that come before the fault.
    const reason = oneLine((error as Error).message.split('\n')[0] ?? '')
    return Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="32"><text y="20">${escapeXml(`${path} is not valid XML: ${reason}`)}</text></svg>\n`,
    )
  }
}

/** The same bytes, unless they hold something active or a browser could read them otherwise. */
function sanitizeSvg(bytes: Uint8Array): Uint8Array {
  const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1')
  const encoding = /^[^<]{0,3}<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1]
  const { text } = decode(bytes, encoding)
  // Illustrator declares entities. We read each as text, where a browser would also read markup.
  const entities = new Map(
    Array.from(
      text.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"]{0,2000})"|'([^']{0,2000})')/g),
      ([, name, double, single]) => [`&${name};`, double ?? single],
    ),
  )
  const document = parseXml(text, {
    preserveDocumentType: true,
    resolveUndefinedEntity: (entity) => entities.get(entity),
  })
  let isPlain =
    isUtf8(bytes) &&
    !bytes.includes(0) &&
    /^(?:utf-?8|us-ascii|iso-8859-1)$/i.test(encoding ?? 'utf-8') &&
    !document.children.some((node) => 'internalSubset' in node && node.internalSubset)

  function write(node: XmlNode): string {
    if (node instanceof XmlText) return escapeXml(node.text)
    if (!(node instanceof XmlElement) || isActive(node)) {
      isPlain &&= node.type === 'doctype'
      return ''
    }
    const all = Object.entries(node.attributes)
    const kept = all.filter(([name, value]) => !isActiveAttribute(node, localName(name), value))
    isPlain &&= kept.length === all.length
    const attributes = kept.map(([name, value]) => ` ${name}="${escapeXml(value)}"`)
    return `<${node.name}${attributes.join('')}>${node.children.map(write).join('')}</${node.name}>`
  }

  const written = document.children.map(write).join('')
  return isPlain ? bytes : Buffer.from(written)
}

function isActive({ name, attributes }: XmlElement): boolean {
  return (
    activeElements.test(localName(name)) ||
    /^on/.test(localName(attributes.attributeName ?? '').trim())
  )
}

function isActiveAttribute(element: XmlElement, name: string, value: string): boolean {
  const url = value.replace(/[\p{Cc} ]/gu, '')
  const isImage = /^(?:image|img|feimage|font-face-uri)$/.test(localName(element.name))
  return (
    /^(?:on|srcdoc$)/.test(name) ||
    /(?:^|;)(?:javascript|vbscript):/i.test(url) ||
    (!isImage && /^(?:href|to|from|values)$/.test(name) && /(?:^|;)data:/i.test(url))
  )
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
}

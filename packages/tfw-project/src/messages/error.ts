/** What was thrown, as one line for a message, without the paths that Node adds to a failed import. */
export function describeError(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error)
  return text
    .replace(/(?:\nRequire stack| imported from ).*/s, '')
    .replace(/\s+/g, ' ')
    .trim()
}

/** Far above real use. Each is stated in docs/limits.md. */
export const limits = {
  fileBytes: 10_000_000,
  nesting: 100,
  htmlNesting: 512,
  /** What a page gains beyond its text: cells and entries, and repeated characters. */
  addedNodes: 250_000,
  addedCharacters: 20_000_000,
  pages: 100_000,
  yamlAliases: 100,
  yamlBytes: 1_000_000,
  snippetDepth: 8,
  snippetsPerPage: 1000,
  patternMilliseconds: 500,
  /** Trees are held in memory for this many characters of text. Others are parsed or unpacked again. */
  heldText: 4_000_000,
} as const

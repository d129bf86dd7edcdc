/** Far above real use. Each is stated in docs/limits.md. */
export const limits = {
  fileBytes: 10_000_000,
  nesting: 100,
  pages: 100_000,
  yamlAliases: 100,
  yamlBytes: 1_000_000,
  snippetDepth: 8,
  snippetsPerPage: 1000,
  patternMilliseconds: 500,
} as const

// Written by scripts/rules-page.js, from `repository` in the root package.json.
// biome-ignore format: the script writes one line of any length
export const rulesPage: string | undefined = undefined

/**
 * `[plan](my plan.md)`, which is no link in CommonMark because of the space. The groups are the
 * `!` of an image, the label where it is plain text, and the destination.
 */
export const spacedLink =
  /(?:(!?)\[([^[\]\n]{0,300}))?\]\((?=[^()\n]{0,300} )([^\s()<>"[\]][^()<>"\n[\]]{0,300}\.(?:md|markdown|png|jpe?g|gif|svg|webp|pdf|docx?|xlsx?|pptx?)(?:#[^\s()]{0,200})?)\)/gi

/** A far quicker test, which most texts fail. */
export function mayHaveSpacedLink(text: string): boolean {
  return /\]\([^()\n ]{1,300} /.test(text)
}

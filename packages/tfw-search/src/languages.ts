// Words that frame a question, and say nothing of what is looked for. They are folded as terms are.
const english = `a about an and are as at be by can could did do does for from has have how i if in
is it its me mean means my of on or our should that the their there this to was we were what when
where which who why will with would you your`

const russian = `а бы был была были было в во вы где да для до его ее если есть же за зачем значит и из
или их к как какая какие каким какое какой ко когда кто куда ли мне можно мы на надо нам нужен нужна
нужно нужны о об от откуда по почему при про с сколько со такая такие такое такой то у чего чем что
чтобы эта эти это этот я`

export const stopWords: ReadonlySet<string> = new Set(`${english} ${russian}`.split(/\s+/))

/** `лодка` and `лодок`: a stem's start and its last consonant, with no vowel between them or with one. */
export const fleetingVowel = {
  absent: /^(.{2,}[^аеиоуыэюя])([кцн])$/u,
  present: /^(.{3,})[ео]([кцн])$/u,
}

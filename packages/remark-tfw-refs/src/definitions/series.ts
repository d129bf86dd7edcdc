// Tells ids from names that only look like them: `MP3`, `S3`, `V100`.
import { groupBy } from 'tfw-project/data'
import { habits } from '../conventions/habits.ts'
import { familyOfId, numberOfId } from '../id.ts'
import type { Entry } from './entry.ts'

const { families: known, certain } = habits

/** Numbers this close to each other count on. */
const step = 3

function isSeries(family: string, numbers: readonly number[]): boolean {
  const sorted = [...new Set(numbers)].sort((left, right) => left - right)
  const steps = sorted.slice(1).filter((each, at) => each - (sorted[at] ?? 0) <= step).length
  // Two numbers, such as those of MP3 and MP4, show little unless they are a list's first.
  return steps >= (known.includes(family) || (sorted[0] ?? 0) <= 1 ? 1 : 2)
}

function standsAlone({ id, kind, column, section }: Entry): boolean {
  const [family, number] = [familyOfId(id), numberOfId(id)]
  if (column?.isOfIds || certain.anywhere.includes(family)) return true
  if (certain.inList.includes(family) && section?.kinds.length) return true
  if (column?.isMixed) return false
  if (number <= 1 || certain.unmixed.includes(family)) return true
  // Working notes go on numbering their points from an earlier file: `### E2: Wind`.
  return kind !== 'row' && family.length === 1 && !certain.inList.includes(family) && number < 30
}

/** The entries with an id that neither a series on the page nor its own place shows to be one. */
export function lookalikesAmong(entries: readonly Entry[]): Set<Entry> {
  const withIds = entries.filter(({ role }) => role === 'id' || role === 'label')
  const families = [...groupBy(withIds, ({ id }) => familyOfId(id))]
  return new Set(
    families.flatMap(([family, own]) =>
      isSeries(
        family,
        own.map(({ id }) => numberOfId(id)),
      )
        ? []
        : own.filter((entry) => entry.role === 'id' && !standsAlone(entry)),
    ),
  )
}

/** Bold lead-ins that end in the ids 1, 2… of one family define them beyond doubt. */
export function countedLeads(entries: readonly Entry[]): Set<Entry> {
  const closing = entries.filter(({ kind, isNearMiss }) => kind === 'item' && isNearMiss)
  const lists = [...groupBy(closing, ({ id }) => familyOfId(id)).values()]
  return new Set(
    lists
      .filter((own) => own.length > 1 && own.every(({ id }, at) => numberOfId(id) === at + 1))
      .flat(),
  )
}

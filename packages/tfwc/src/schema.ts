import { toJsonSchema } from '@valibot/to-json-schema'
import { settingsSchema } from 'tfw-project/internal/project'

/** The JSON Schema of tfwc.yaml. Checks that JSON Schema can't state are left to tfwc. */
export function settingsJsonSchema(): string {
  const schema = toJsonSchema(settingsSchema, { errorMode: 'ignore' })
  return `${JSON.stringify({ title: 'tfwc.yaml', ...schema }, undefined, 2)}\n`
}

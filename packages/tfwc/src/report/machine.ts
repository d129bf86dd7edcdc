import { type Reporter, regionOf, severityOf, toJson } from './fields.ts'
import { github } from './github.ts'
import { markdown } from './markdown.ts'
import { sarif } from './sarif.ts'

const json: Reporter = (messages) =>
  toJson({
    version: 1,
    messages: messages.map((message) => {
      const { file, ruleId, source, reason, url, fix, reworded } = message
      return {
        file,
        ...regionOf(message),
        severity: severityOf(message),
        ruleId,
        source,
        reason,
        url: url ?? null,
        fix,
        reworded,
      }
    }),
  })

export const reporters = { json, github, sarif, markdown }

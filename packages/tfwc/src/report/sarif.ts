// SARIF 2.1.0, with the fields that GitHub's code scanning requires besides.
import { createHash } from 'node:crypto'
import type { FindingMessage } from 'tfw-project/messages'
import { encodePath } from 'tfw-project/paths'
import { readRuleEntries } from '../manual.ts'
import { ownPackage } from '../own-package.ts'
import { pathInRepository, type Reporter, regionOf, severityOf, toJson } from './fields.ts'

/** In SARIF, braces mark arguments and brackets mark links. */
const plainText = (text: string): string => text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&')

function describeRule(id: string, helpUri: string | undefined, entry: string | undefined): object {
  // An entry starts with its rule's default level, which a project may have changed.
  const text = entry?.replace(/^[^.]*\. /, '') ?? "A message from one of the project's plugins."
  const [paragraph = text] = text.split('\n')
  const [sentence = paragraph] = paragraph.split(/(?<=\.) /)
  return {
    id,
    shortDescription: { text: sentence },
    fullDescription: { text: paragraph },
    help: { text, markdown: text },
    helpUri,
  }
}

function fixOf(fix: NonNullable<FindingMessage['fix']>, artifactLocation: object): object {
  const { line, column, endColumn, text } = fix
  const deletedRegion = { startLine: line, startColumn: column, endLine: line, endColumn }
  return {
    description: { text: plainText(`Change to \`${text}\``) },
    artifactChanges: [
      { artifactLocation, replacements: [{ deletedRegion, insertedContent: { text } }] },
    ],
  }
}

export const sarif: Reporter = (messages, project) => {
  const entries = readRuleEntries()
  const urls = new Map(messages.map(({ ruleId, url }) => [ruleId ?? 'plugin', url]))
  const seen = new Map<string, number>()

  /** Made of no line number, so that an alert stays the same one while its page is edited. */
  function fingerprint({ file, ruleId, subject, reason }: FindingMessage): string {
    const identity = JSON.stringify([file, ruleId, subject ?? reason])
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, 16)
    seen.set(hash, (seen.get(hash) ?? 0) + 1)
    return `${hash}:${seen.get(hash)}`
  }

  const results = messages.map((message) => {
    const { line, column, endLine, endColumn } = regionOf(message)
    const physicalLocation = {
      artifactLocation: { uri: encodePath(pathInRepository(project, message)) },
      region: { startLine: line ?? 1, startColumn: column, endLine, endColumn },
    }
    return {
      ruleId: message.ruleId ?? 'plugin',
      level: severityOf(message).replace('info', 'note'),
      message: { text: plainText(message.reason) },
      locations: [{ physicalLocation }],
      fixes: message.fix && [fixOf(message.fix, physicalLocation.artifactLocation)],
      // GitHub reads no other key.
      partialFingerprints: { primaryLocationLineHash: fingerprint(message) },
    }
  })
  const driver = {
    name: 'tfwc',
    version: ownPackage().manifest.version,
    rules: Array.from(urls, ([id, url]) => describeRule(id, url, entries.get(id))),
  }
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  })
}

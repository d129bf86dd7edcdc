// What our job must know of a pipeline that is there already.
import { isRecord } from 'tfw-project/data'
import { parseAllDocuments } from 'yaml'
import { Failure } from '../failure.ts'

export interface Pipeline {
  /** One that the pipeline has. A job in any other makes GitLab refuse the whole of it. */
  readonly stage: string
  readonly hasPagesJob: boolean
  readonly hasMergeRequests: boolean
}

export function readPipeline(text: string): Pipeline {
  // A first document may declare the pipeline's inputs.
  const document = parseAllDocuments(text, { merge: true, uniqueKeys: false }).at(-1)
  const [fault] = document?.errors ?? []
  if (fault)
    throw new Failure(
      `.gitlab-ci.yml:${fault.linePos?.[0].line ?? 1}: This is not valid YAML, so its stages can't be read. Fix it, and run this again.`,
    )
  const parsed: unknown = document?.toJS({ maxAliasCount: -1 })
  const pipeline = isRecord(parsed) ? parsed : {}
  const jobs = Object.entries(pipeline).flatMap(([name, job]) =>
    isRecord(job) && !name.startsWith('.') ? [job] : [],
  )
  // An included file may declare the stages. Then only those in use here are sure, and `.post`.
  const known = pipeline.stages ?? (pipeline.include ? jobs.map(({ stage }) => stage) : 'deploy')
  const stages = [known]
    .flat(10)
    .filter((stage): stage is string => typeof stage === 'string' && !stage.startsWith('.'))
  return {
    stage: stages.includes('deploy') ? 'deploy' : (stages.at(-1) ?? '.post'),
    hasPagesJob: 'pages' in pipeline || jobs.some(({ pages }) => pages),
    hasMergeRequests: /merge_request/i.test(text.replace(/^\s*#.*/gm, '')),
  }
}

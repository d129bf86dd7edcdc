#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { run } from './cli.ts'

// A run lasts seconds: too short for inlining to repay its compile time, or for a small heap to
// be worth its collections. Later versions of V8 have a middle tier and need no such help.
if (process.versions.node.startsWith('20.'))
  setFlagsFromString('--no-turbo-inlining --semi-space-growth-factor=8')

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? process.exitCode : 1),
  )
}

process.exitCode = await run(process.argv.slice(2))

#!/usr/bin/env node
import { run } from './cli.ts'

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? process.exitCode : 1),
  )
}

process.exitCode = await run(process.argv.slice(2))

#!/usr/bin/env node
import { run } from './cli.ts'
import { setV8Flags } from './v8-flags.ts'

setV8Flags()

// A reader such as `head` may close the pipe early. The site is still to be written.
let hasLostOutput = false
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    hasLostOutput ||= error.code !== 'EPIPE' && error.code !== 'EOF'
    if (hasLostOutput) process.exitCode ||= 1
  })
}

void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code || Number(hasLostOutput)
})

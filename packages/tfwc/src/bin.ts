#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { run } from './cli.ts'

// A run lasts seconds, which is too short for inlining to repay its compile time, and its heap
// would otherwise grow to twice what it holds. Only this V8 is known to take these flags.
if (process.versions.node.startsWith('20.'))
  setFlagsFromString('--no-turbo-inlining --semi-space-growth-factor=8 --heap-growing-percent=40')

// A reader such as `head` may close the pipe early. The site is still to be written.
let hasLostOutput = false
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    hasLostOutput ||= error.code !== 'EPIPE' && error.code !== 'EOF'
    if (hasLostOutput) process.exitCode ||= 1
  })
}

process.exitCode = (await run(process.argv.slice(2))) || Number(hasLostOutput)

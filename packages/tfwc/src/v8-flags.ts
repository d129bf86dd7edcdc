import { setFlagsFromString } from 'node:v8'

/**
 * A run lasts seconds, which is too short for inlining to repay its compile time, and its heap
 * would otherwise grow to twice what it holds. Only Node 20's V8 is known to take these flags.
 */
export function setV8Flags(): void {
  if (process.versions.node.startsWith('20.'))
    setFlagsFromString('--no-turbo-inlining --semi-space-growth-factor=8 --heap-growing-percent=30')
}

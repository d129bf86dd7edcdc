// node scripts/standalone.js [file]: the command alone, as `tfwc init` copies it. Build first.
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { packSelf } from '../packages/tfwc/dist/init/tarball.js'
import { root } from './bundling.js'

const out = resolve(process.argv[2] ?? 'tfwc.tgz')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
writeFileSync(out, packSelf({ folder: root, manifest }))
console.log(`Wrote ${out}`)

// `tfwc explain` reads the manual's page of rules, so the package ships a copy.
import { cpSync } from 'node:fs'

cpSync(new URL('../../docs/rules.md', import.meta.url), new URL('assets/rules.md', import.meta.url))

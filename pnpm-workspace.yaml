packages:
  - packages/*
  - editors/*
  - test
  - tools
# The tools are run and imported from the root.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@vitest/coverage-v8"
  - hastscript
  - proper-lockfile
  - turbo
  - vitest
allowBuilds:
  esbuild: true
# Else the optional peers of the host packages bring all of Docusaurus and Astro in.
autoInstallPeers: false
overrides:
  # The bundled reporter spends 80 ms on 150 messages with the older one.
  vfile-reporter>string-width: ^8.1.0

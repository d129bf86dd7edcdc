packages:
  - packages/*
  - scripts/testing
allowBuilds:
  esbuild: true

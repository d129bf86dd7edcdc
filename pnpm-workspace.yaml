packages:
  - packages/*
  - scripts/testing
allowBuilds:
  esbuild: true
# Else the optional peers of the host packages bring all of Docusaurus and Astro in.
autoInstallPeers: false

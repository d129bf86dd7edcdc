# A workspace of its own keeps this example out of the main install.
lockfile: false
allowBuilds:
  "@swc/core": false
  core-js: false

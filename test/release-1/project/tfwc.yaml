version: 1
allow_missing: true
manifest:
  - { source: guides/boarding.md, output: handbook/boarding.md }
exclude: [knowledge/wages.md]
html: sanitized
translations: [ru]
framework: copied
citations:
  marker: true
  ignore: [H]
  external: { BUG: "https://example.org/bugs/{number}" }
site:
  name: Ferry
  url: https://example.org/ferry/
  language: en
  repository: https://example.org/team/ferry
  branch: trunk
  logo: art/logo.svg
  color: "#123456"
nav:
  tasks: true
  section_indexes: true
  logs: { no_matches: error }
rules:
  broken-link: error

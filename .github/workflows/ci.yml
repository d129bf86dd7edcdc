name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20, package-manager-cache: false }
      - run: npx -y pnpm@12.30.1 example
      - run: npx -y pnpm@12.30.1 test
  everything:
    # On Debian, whose Chromium and MkDocs the checks use.
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run

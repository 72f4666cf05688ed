name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # .ci/run installs PostgreSQL and Chromium from Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          # The check of the last release reads it from the history.
          fetch-depth: 0
          persist-credentials: false
      - name: Let Git read a checkout that belongs to the runner's user
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Keep Node 24 for the tests that need it
        run: echo "MINTMARK_NEWER_NODE=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # The publishers' files may not be distributed, so their tests are skipped here.
      - run: .ci/run --without-shared

name: CI
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read
jobs:
  # Node 20 is the oldest that we support. .ci/run also runs the tests on Node 24.
  check:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 } # The audit reads the whole history.
      - uses: mamba-org/setup-micromamba@v3
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  # Our own Action, from a shallow clone, as its users have it. Our --check needs --allow-exec, so `check` runs that.
  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        with: { args: --audit --select all }

  tarballs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npx -y pnpm@10 tarballs
      - uses: actions/upload-artifact@v7
        with: { name: tarballs, path: dist }

  smoke:
    needs: tarballs
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        node: [22, 24]
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash, working-directory: test/install/smoke }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/download-artifact@v8
        with: { name: tarballs, path: dist }
      - run: npm install ../../../dist/*.tgz
      - run: node smoke.js

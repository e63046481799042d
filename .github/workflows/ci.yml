name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: bash .ci/run

  # Nothing is installed here: the committed bundle must run as it is.
  examples:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 10
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - id: action
        uses: ./
        with:
          paths: examples
          scope: all
          # One example is meant to fail, and should not become an alert.
          fail-on: never
          upload: false
      - name: Check the action's verdicts
        env:
          COUNTS: ${{ steps.action.outputs.proved }} ${{ steps.action.outputs.violated }} ${{ steps.action.outputs.unproved }}
        run: test "$COUNTS" = '5 1 0'
      - name: Run the command
        run: node dist/cli.js --fail-on unproved examples/pool.c examples/sensor

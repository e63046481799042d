# A workflow that splits the work over three runners. Copy it to .github/workflows.
name: threadproof

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  security-events: write

jobs:
  verify:
    runs-on: ubuntu-latest
    strategy:
      # A shard that fails must not cancel the uploads of the others.
      fail-fast: false
      matrix:
        shard: [1/3, 2/3, 3/3]
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/threadproof@main
        with:
          shard: ${{ matrix.shard }}

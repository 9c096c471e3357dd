name: Verify

on:
  push:
    branches-ignore: [nightly-history]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        java: ['17', '25']
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # .ci/run builds the released commit
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: .ci/run
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: dashboard-jdk-${{ matrix.java }}
          path: target/dashboard/index.html
          if-no-files-found: warn

name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      # The oldest Node that the packages support. The script brings Node 24 itself.
      - uses: actions/setup-node@v4
        with:
          node-version: "20.19"
      - run: bash .ci/run
        env:
          # The runner's own browser, since Ubuntu's chromium package is a snap.
          CHROMIUM_PATH: /usr/bin/google-chrome

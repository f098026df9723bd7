name: Vivarium

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --global dst-vivarium@VIVARIUM_VERSION
      - run: vivarium check .
      - run: vivarium test --reporter github

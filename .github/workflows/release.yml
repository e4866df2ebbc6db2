name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # For trusted publishing and provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      # pnpm publishes through npm, which knows trusted publishing from this version on.
      - run: npm install --global "npm@^11.5.1"
      - run: npm run setup
      # With changesets pending, this opens a pull request of new versions. Without, it publishes.
      - uses: changesets/action@v1
        with:
          title: Version the packages
          commit: Version the packages
          publish: npm run release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          # npm falls back on this where a package has no trusted publisher.
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          # Provenance fails in a private repository.
          NPM_CONFIG_PROVENANCE: ${{ !github.event.repository.private }}

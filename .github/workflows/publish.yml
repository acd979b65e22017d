# Both registries trust this workflow through OIDC, so it holds no token. docs/publishing.md has the set-up.
name: Publish

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: read
      id-token: write
    strategy:
      # A job for each registry, so that one that fails can be run again alone.
      fail-fast: false
      matrix:
        registry: [jsr, npm]
    steps:
      - uses: actions/checkout@v6
      # Trusted publishing needs npm 11.5.1 or later, which comes with Node 24.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Check that the tag names this version
        run: test "$GITHUB_REF_NAME" = "v$(node --print 'require("./package.json").version')"
      - run: npm ci
      - name: Publish to JSR
        if: matrix.registry == 'jsr'
        run: npx deno publish --config jsr.json
      # npm accepts the provenance only if the manifest names the repository that it came from.
      - name: Publish to npm
        if: matrix.registry == 'npm'
        run: |
          npm pkg set repository.type=git repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm publish

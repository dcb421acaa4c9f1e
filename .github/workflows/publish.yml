name: Publish

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  publish:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      # npm trusts this workflow by its identity, so no token is stored.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Node 24 brings an npm that can publish in this way.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci --no-audit --no-fund
      - run: npm run release -- --check "$GITHUB_REF_NAME"
      - run: npm run build
      - name: Fill in the project's address
        run: |
          address="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          npm pkg set --workspaces --include-workspace-root \
            repository.type=git "repository.url=git+$address.git" "homepage=$address#readme" "bugs.url=$address/issues"
          for folder in plugin migrate; do npm pkg set --workspace "$folder" "repository.directory=$folder"; done
      - name: Publish the library, then the two that need it
        run: |
          for folder in . plugin migrate; do
            name="$(node -p "require('./$folder/package.json').name")"
            # A second run goes on from where the first one failed.
            if [ -z "$(npm view "$name@${GITHUB_REF_NAME#v}" version 2>/dev/null)" ]; then
              (cd "$folder" && npm publish --provenance --access public)
            fi
          done

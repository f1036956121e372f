# test/install/release.test.js rehearses the `run` steps of `pack` and `publish` against a registry of its own.
name: Release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
jobs:
  test:
    uses: ./.github/workflows/ci.yml

  # The build runs our development tools, so it is kept apart from the job that has the right to publish.
  pack:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npx -y pnpm@10 install --frozen-lockfile
      - run: npx -y pnpm@10 turbo build
      - run: node scripts/prepare-release.js
      - run: npx -y pnpm@10 --recursive --filter './packages/*' pack --pack-destination dist
      - uses: actions/upload-artifact@v7
        with: { name: release, path: dist }

  publish:
    needs: [test, pack]
    runs-on: ubuntu-latest
    permissions:
      id-token: write # For provenance, and for npm's trusted publishing.
    steps:
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - uses: actions/download-artifact@v8
        with: { name: release, path: dist }
      - id: registry
        run: echo "url=$(npm config get registry)" >> "$GITHUB_OUTPUT"
      - name: Publish
        env:
          REGISTRY: ${{ steps.registry.outputs.url }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          PROVENANCE: "true"
        run: |
          export NPM_CONFIG_USERCONFIG="$RUNNER_TEMP/npmrc"
          echo "${REGISTRY#*:}:_authToken=\${NPM_TOKEN}" > "$NPM_CONFIG_USERCONFIG"
          version=${GITHUB_REF_NAME#v}
          # Core goes first, as the others need it. A second run goes on where a failed one stopped.
          for name in @ruut/core remark-ruut markdown-it-ruut ruut-md; do
            if [[ $(npm view "$name@$version" version --registry "$REGISTRY" 2>/dev/null) == "$version" ]]; then
              echo "$name $version is published already"
            else
              npm publish "./dist/${name/@ruut\//ruut-}-$version.tgz" --registry "$REGISTRY" --provenance="$PROVENANCE"
            fi
          done

name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions: {}

jobs:
  check:
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read

  # Installs nothing, since dist/ is committed: no dependency's code runs beside the token that can write.
  release:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Check that the tag is the package's version
        run: |
          version=v$(node --print 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version."
            exit 1
          fi
      - name: Publish the release, with the package's tarball
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" "$(npm pack --silent)" --verify-tag --generate-notes
      # To the highest version, so that a late fix to an older line does not take users back.
      - name: Move the major tag
        run: |
          major=${GITHUB_REF_NAME%%.*}
          newest=$(git tag --list --sort=version:refname | grep -E "^$major\.[0-9]+\.[0-9]+$" | tail -n 1)
          if [ "$newest" = "$GITHUB_REF_NAME" ]; then
            git tag --force "$major" HEAD
            git push --force origin "refs/tags/$major"
          fi

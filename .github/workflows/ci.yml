name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - run: npm ci --ignore-scripts
      # `npm test` would skip the window if this download failed.
      - name: Download the Electron that is shipped
        run: node node_modules/electron/install.js
      - name: Prepare Linux
        if: runner.os == 'Linux'
        # Ubuntu keeps user namespaces, which the sandbox needs, from programs that were not installed.
        run: |
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          sudo apt-get update
          sudo apt-get install -y xvfb xauth lcdproc shellcheck
      - name: Check generated files, types and style
        if: runner.os == 'Linux'
        run: npm run generate -- --check && npm run typecheck && npm run lint
      - run: npm test -- --both-hosts
      - name: Test the packages
        if: runner.os == 'Linux'
        run: npm run test:package
        env:
          INSTALL_DEB: 1
      - uses: actions/upload-artifact@v5
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
          if-no-files-found: ignore

  package:
    if: github.ref_type == 'tag'
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - run: npm run package
      - run: npm run package:cli
        if: runner.os == 'Windows'
      - uses: actions/upload-artifact@v5
        with:
          name: packages-${{ runner.os }}
          path: |
            release/*.exe
            release/*.zip
            release/*.dmg
            release/*.deb
            release/*.AppImage
          if-no-files-found: error

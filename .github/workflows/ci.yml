# Publishing needs the repository's Pages source set to "GitHub Actions".
name: Check and publish

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 4 1 * *"  # monthly, to meet each new Python before a reader does

permissions:
  contents: read

jobs:
  check:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      matrix:
        python: ["3.11", "3.15"]  # the oldest and the newest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: .ci/run
      - if: matrix.python == '3.11'
        uses: actions/upload-pages-artifact@v5
        with:
          path: results/book

  # The whole workflow, by the commands that need neither make nor a Snakemake of one's own.
  replicate:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ github.event_name == 'schedule' && '3.x' || '3.13' }}
          check-latest: true
      - run: python tools/environment.py
      - run: .venv/${{ runner.os == 'Windows' && 'Scripts' || 'bin' }}/snakemake --cores 4
      - run: grep "^This run agrees" results/agreement.txt

  publish:
    if: github.event_name == 'push'
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

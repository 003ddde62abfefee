name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # .ci/run installs Debian 12's packages.
    container: python:3.11-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0  # Some tests run the earlier releases.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    env:
      EMBEDDABLE: https://www.python.org/ftp/python/3.13.2/python-3.13.2-embed-amd64.zip
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: python -m pip install -c constraints.txt .
      - name: Make a PDF from the plain install
        run: nencho build examples/press-release/2025-03.yaml --out made/pip
      - run: python -m pip install -c constraints.txt ".[dev]"
      - name: Build the zip
        run: |
          Invoke-WebRequest $env:EMBEDDABLE -OutFile embeddable.zip
          python scripts/windows_zip.py embeddable.zip
      - name: Make a PDF from the zip, with Japanese in its path and in TEMP
        run: |
          Expand-Archive dist/*.zip "営業 企画部"
          $env:TEMP = $env:TMP = (New-Item -ItemType Directory "一時 ソフト表").FullName
          & (Get-Item "営業 企画部/*/nencho.cmd") build examples/retailer/2025-03.yaml --out made/zip
      - name: Read a figure back from each PDF
        shell: python
        run: |
          from pathlib import Path
          from nencho._base.pdfium import page_texts
          release = Path("made/pip/press-release/2025-03/press-release.pdf")
          notice = Path("made/zip/retailer/2025-03/customer-notice.pdf")
          assert "7,864" in "".join(page_texts(release.read_bytes()))
          assert "73,953" in "".join(page_texts(notice.read_bytes()))
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: |
            dist/*.zip
            made/

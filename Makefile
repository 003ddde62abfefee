PYTHON ?= python3
BIN := .venv/bin
export PYTHON

.PHONY: demo test lint benchmark

demo: .venv/.installed
	@sh scripts/system-packages.sh
	$(BIN)/nencho build examples
	$(BIN)/nencho diff examples/may/2026-05.yaml --report output/may/diff

test: .venv/.installed-dev
	@sh scripts/system-packages.sh test
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/.installed
	@sh scripts/system-packages.sh test
	$(BIN)/python benchmarks/run.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install -q -c constraints.txt -e .
	touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install -q -c constraints.txt -e ".[dev]"
	touch $@ .venv/.installed

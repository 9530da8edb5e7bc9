PYTHON ?= python3
BIN := .venv/bin

.PHONY: site serve test lint bench browsers

site: .venv/.site
	$(BIN)/python site_build.py build

serve: .venv/.site
	$(BIN)/python site_build.py serve

test: lint browsers
	$(BIN)/pytest

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/.dev browsers site
	$(BIN)/python -m benchmark

browsers:
	@sh tests/install-browsers.sh

.venv/.site: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable .
	@touch $@

.venv/.dev: .venv/.site
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev]'
	@touch $@

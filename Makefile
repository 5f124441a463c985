PYTHON ?= python3
BIN := .venv/bin

.PHONY: audit test lint docs benchmark

# Audit the example district and write its report.
audit: .venv/.installed .venv/.compiled
	@sh tools/system-packages.sh $(BIN)/python
	$(BIN)/irriaudit check examples/district.yaml --pdf build/district.pdf

test: .venv/.developing .venv/.compiled
	@sh tools/system-packages.sh $(BIN)/python browser
	@$(BIN)/python -m compileall -q auditor reports rules schemas
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist worksteal

lint: .venv/.developing
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: .venv/.developing .venv/.compiled
	@sh tools/system-packages.sh $(BIN)/python
	$(BIN)/python -m benchmarks

# Write the reference pages again from the rules and the schemas.
docs: .venv/.installed
	$(BIN)/python -m tools.reference_pages

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

# With no compiler, the numpy solver runs.
.venv/.compiled: auditor/hydraulics/transient/time_loop.c tools/build_loop.py | .venv/.installed
	@if $(BIN)/python tools/build_loop.py; then touch $@; fi

.venv/.developing: .venv/.installed
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev,gis]'
	@touch $@

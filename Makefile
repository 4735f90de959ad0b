PYTHON ?= python3
CORES ?= 4
VENV := .venv
BIN := $(VENV)/bin

.PHONY: all test lint benchmark archive

all: $(VENV)/installed
	$(BIN)/snakemake --cores $(CORES)

test: $(VENV)/installed
	$(BIN)/pytest $(PYTEST_FLAGS)

lint: $(VENV)/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/snakefmt --check Snakefile workflow

benchmark: $(VENV)/installed
	$(BIN)/python -m benchmarks $(BENCHMARK_FLAGS)

archive: all
	$(BIN)/python -m truncens.replication.artifact.archive

# The stamp is written last, so an interrupted install starts again.
$(VENV)/installed: requirements.lock pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --require-hashes -r requirements.lock -r requirements-test.lock
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --editable .
	touch $@

# Unless another is named, the environment keeps the Python that it has.
PYTHON ?= $(if $(realpath .venv/bin/python),$(if $(wildcard .venv/installed),.venv/bin/python,python3),python3)
CORES ?= 4
BIN := .venv/bin
RUN := $(BIN)/python -m truncens.replication.artifact.run $(CORES)
# The tests' own processes use every core, so numpy's threads would only compete with them.
PYTEST := OMP_NUM_THREADS=1 $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist worksteal

define environment
@"$(PYTHON)" -c 'import sys; sys.exit(sys.version_info < (3,))' 2>/dev/null || \
	{ echo "$(PYTHON) is not Python 3; install Python 3.13, or name one, as in: make PYTHON=python3.13" >&2; exit 1; }
@"$(PYTHON)" -I tools/environment.py $(1)
endef

.PHONY: all article archive verify test test-all lint benchmark
.NOTPARALLEL:

all:
	$(call environment)
	@$(RUN)

article:
	$(call environment,article)
	@$(RUN) article

archive: article
	@$(BIN)/python -m truncens.replication.artifact.archive

verify:
	@command -v maxima >/dev/null || \
		{ echo "make verify needs Maxima. On Debian or Ubuntu: apt-get install maxima maxima-share" >&2; exit 1; }
	$(call environment)
	@$(BIN)/python -m snakemake proof_scripts --cores 1 --quiet all
	@$(BIN)/python tools/verify.py results/proofs/*/*.mac

test:
	$(call environment,test)
	$(PYTEST) -m "not slow" $(PYTEST_FLAGS)

test-all:
	$(call environment,test article)
	$(PYTEST) $(PYTEST_FLAGS)

lint:
	$(call environment,test)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python -m mypy
	$(BIN)/lint-imports
	$(BIN)/snakefmt --check Snakefile workflow

benchmark:
	$(call environment,test)
	$(BIN)/python -m benchmarks $(BENCHMARK_FLAGS)
